"""Records and submissions in the admin."""
