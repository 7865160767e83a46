"""The protocols by which other systems use the authority file: approved versions only."""
