"""Tables that read well both in a terminal and rendered."""

import re
import textwrap
from collections.abc import Mapping, Sequence

_BAR = re.compile(r"(?<!\\)\|")


def number(value: float) -> str:
    """Three significant digits, with no exponent."""
    decimals = 0 if value >= 100 else 1 if value >= 10 else 2 if value >= 1 else 3
    return f"{value:.{decimals}f}"


def times(ratio: float | None) -> str:
    if ratio is None:
        return "-"
    return f"{ratio:.{0 if ratio >= 100 else 1 if ratio >= 10 else 2}f}×"


def code(text: str) -> str:
    return f"`{text}`"


def table(rows: Sequence[Mapping[str, str]]) -> str:
    """The rows' keys are the columns. All but the first and the patterns are set right."""
    # Within a table, even a code span needs its bars escaped.
    rows = [{key: _BAR.sub(r"\\|", cell) for key, cell in row.items()} for row in rows]
    columns = list(dict.fromkeys(key for row in rows for key in row))
    is_left = [key in (columns[0], "Pattern") for key in columns]
    widths = [max(3, len(key), *(len(row.get(key, "")) for row in rows)) for key in columns]

    def line(cells: Sequence[str]) -> str:
        padded = [
            cell.ljust(width) if left else cell.rjust(width)
            for cell, width, left in zip(cells, widths, is_left, strict=True)
        ]
        return f"| {' | '.join(padded)} |"

    rule = [
        "-" * (width - 1) + ("-" if left else ":")
        for width, left in zip(widths, is_left, strict=True)
    ]
    body = [[row.get(key, "") for key in columns] for row in rows]
    return "\n".join(map(line, [columns, rule, *body]))


def section(title: str, introduction: str, *blocks: str) -> str:
    return "\n\n".join(
        [f"## {title}", textwrap.fill(introduction, 100, break_on_hyphens=False), *blocks]
    )
