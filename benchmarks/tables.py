"""Figures, gathered into Markdown tables."""

import sys
from collections import defaultdict
from collections.abc import Sequence


def percentile_95(values: Sequence[float]) -> float:
    return sorted(values)[round(0.95 * (len(values) - 1))]


class Table:
    def __init__(self, title: str) -> None:
        self.title = title
        self.rows: dict[str, dict[str, str]] = defaultdict(dict)

    def put(self, row: str, column: str, figure: float | str) -> None:
        """It is shown at once on standard error too, since a whole run takes long."""
        self.rows[row][column] = figure if isinstance(figure, str) else f"{figure:,.0f}"
        print(f"{row} / {column}: {self.rows[row][column]}", file=sys.stderr)

    def __str__(self) -> str:
        columns = list(dict.fromkeys(column for row in self.rows.values() for column in row))
        lines = [
            [self.title, *columns],
            ["---", *["--:"] * len(columns)],
            *([name, *(row.get(c, "") for c in columns)] for name, row in self.rows.items()),
        ]
        return "".join(f"| {' | '.join(line)} |\n" for line in lines)
