"""The practicum's tasks at sizes far beyond the course's."""

import random
import tempfile
from pathlib import Path

from ..markdown import code, number, section, table
from ..settings import Settings
from ..system import progress
from ..timing import Contender, race

NAMES = ["tasks"]

_PATTERN = "ab+c.aba.*.bac.+.+*"
_MILLION = 1_000_000
_LONG_PATTERN_LETTERS = 3 * _MILLION


def _random_pattern(letters: int) -> str:
    """In reverse Polish."""
    generator = random.Random(1)
    symbols, depth = [], 0
    while letters > 0 or depth > 1:
        if depth < 2 or (letters > 0 and generator.random() < 0.5):
            symbols.append(generator.choice("abc"))
            letters, depth = letters - 1, depth + 1
        else:
            symbols.append(generator.choice((".", ".", "+", "+", ".*")))
            depth -= 1
    return "".join(symbols)


def _row(settings: Settings, task: int, shown: str, line: str) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "input")
        file.write_text(f"{line}\n", encoding="ascii")
        run = Contender([settings.regmax, "task", str(task)], lambda output: {}, input=file)
        finish = race(f"task {task}", {"regmax": run}, settings.rounds)["regmax"]
    return {"Task": str(task), "Input": shown, "Milliseconds": number(finish.seconds * 1e3)}


def report(settings: Settings) -> str:
    progress("tasks")
    k = max(2, round(_MILLION * settings.scale))
    arguments = {task: f"{k} {k - 1}" for task in (1, 2)}
    arguments |= {3: f"a {10**18}"} | {task: f"a {k}" for task in (5, 6, 8, 9, 10, 11)}
    lines = {task: f"{_PATTERN} {rest}" for task, rest in arguments.items()}
    rows = [_row(settings, task, code(line), line) for task, line in lines.items()]
    long = _random_pattern(max(1, round(_LONG_PATTERN_LETTERS * settings.scale)))
    rows.append(_row(settings, 18, f"A random pattern of {len(long):,} symbols", f"{long} a"))
    return section("Questions about a pattern", "`regmax task`, as a whole process.", table(rows))
