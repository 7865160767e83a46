"""The record editor: its controls, its page, and the requests that the page makes."""
