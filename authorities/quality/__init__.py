"""The state of the whole file: what is wrong in it, and mending many records at once."""
