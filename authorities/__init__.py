"""The authority file: records, their revisions, and the workflow that changes them."""
