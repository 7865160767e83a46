"""SRU 1.2: https://www.loc.gov/standards/sru/."""
