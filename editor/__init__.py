"""The site: settings, pages and the public interfaces."""
