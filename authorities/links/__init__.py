"""Links between records: resolving them, keeping both sides right, and the hierarchy."""
