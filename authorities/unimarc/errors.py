"""The base of every error that is worded for the user."""


class VedetteError(Exception):
    """Something the user can put right. Its text is a sentence that names the cause."""
