"""Tables that read well both in a terminal and rendered."""

import textwrap
from collections.abc import Mapping, Sequence


def number(value: float) -> str:
    """Three significant digits, with no exponent."""
    decimals = 0 if value >= 100 else 1 if value >= 10 else 2 if value >= 1 else 3
    return f"{value:.{decimals}f}"


def times(ratio: float | None) -> str:
    if ratio is None:
        return "-"
    return f"{ratio:.{0 if ratio >= 100 else 1 if ratio >= 10 else 2}f}×"


def table(rows: Sequence[Mapping[str, str]]) -> str:
    """The first row's keys are the columns. The first is set left, and the others right."""
    columns = list(rows[0])
    widths = [max(3, len(key), *(len(row.get(key, "")) for row in rows)) for key in columns]

    def line(cells: Sequence[str]) -> str:
        padded = [cells[0].ljust(widths[0]), *map(str.rjust, cells[1:], widths[1:])]
        return f"| {' | '.join(padded)} |"

    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    body = [[row.get(key, "") for key in columns] for row in rows]
    return "\n".join(map(line, [columns, rule, *body]))


def section(title: str, introduction: str, *blocks: str) -> str:
    return "\n\n".join([f"## {title}", textwrap.fill(introduction, 100), *blocks])
