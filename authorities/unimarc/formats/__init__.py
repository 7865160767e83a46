"""File formats: `reading.RecordFile` reads any of them, and `writing.Export` writes any."""
