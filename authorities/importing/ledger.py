"""What a rehearsal would have stored so far, kept on disk so that a file of any size fits."""

import sqlite3


class Ledger:
    """A mapping of strings, with no more methods than matching needs."""

    def __init__(self) -> None:
        self._database = sqlite3.connect("")  # A temporary file, which goes when it is closed.
        self._database.execute("CREATE TABLE ledger (key TEXT PRIMARY KEY, value) WITHOUT ROWID")

    def get(self, key: str) -> str | None:
        row = self._database.execute("SELECT value FROM ledger WHERE key = ?", (key,)).fetchone()
        return row[0] if row else None

    def __setitem__(self, key: str, value: str) -> None:
        self._database.execute("REPLACE INTO ledger VALUES (?, ?)", (key, value))

    def close(self) -> None:
        self._database.close()
