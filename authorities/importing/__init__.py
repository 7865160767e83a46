"""Loading files into the authority file: in batches that can be previewed, resumed and undone."""
