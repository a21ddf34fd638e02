"""`regmax audit --overlaps` on the rules of lexers, beside interegular."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

from ..answers import digest, require_equal
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import BUILD, call, need_packages, progress
from ..timing import Contender, race

_PACKAGES = ("interegular==0.3.3", "lark==1.3.1", "pygments==2.21.1")
_FOLDER = BUILD / "bench-interegular"

NAMES = ["python.lark", "css", "sql", "lua", "go"]


def _python_with_interegular() -> Path:
    python = _FOLDER / "bin" / "python"
    if not any(_FOLDER.glob("lib/*/site-packages/interegular")):
        need_packages("python3-venv")
        call(sys.executable, "-m", "venv", _FOLDER)
        call(python, "-m", "pip", "install", "--quiet", *_PACKAGES)
    return python


def _on_one_line(rule: str) -> str:
    escapes = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}
    return re.sub(r"(?s)\\.|.", lambda piece: escapes.get(piece[0][-1], piece[0]), rule)


def _audit(settings: Settings, lexer: str, state: dict[str, Any]) -> tuple[float, int, int]:
    """The seconds, the pairs, and the rules that need text around them. Fails if answers differ."""
    read = state["read"]
    rules = _FOLDER / "rules.txt"
    rules.write_text("".join(f"r\t{_on_one_line(state['rules'][at])}\n" for at in read), "utf-8")
    command: list[str | Path] = [
        settings.regmax, "audit", "--overlaps", "-q", "-j1", "--syntax=python", rules
    ]  # fmt: skip
    done = subprocess.run(command, capture_output=True, text=True)
    found = [[read[int(line) - 1] for line in row.split()] for row in done.stdout.splitlines()]
    unjudged = {read[int(at) - 1] for at in re.findall(r":(\d+): the pattern is not", done.stderr)}
    expected = [pair for pair in state["pairs"] if unjudged.isdisjoint(pair)]
    require_equal(lexer, {"regmax": {"pairs": str(found)}, "interegular": {"pairs": str(expected)}})
    regmax = Contender(command, lambda output: {"digest": digest(output)})
    finish = race(lexer, {"regmax": regmax}, settings.rounds)["regmax"]
    return finish.seconds, len(found), len(unjudged)


def _row(settings: Settings, lexer: str, python: Path) -> dict[str, str]:
    progress(lexer)
    script = Path(__file__).with_name("audit_interegular.py")
    states = json.loads(subprocess.check_output([python, script, lexer]))
    states = [state for state in states if len(state["read"]) > 1]
    seconds, pairs, unjudged = map(sum, zip(*(_audit(settings, lexer, one) for one in states)))
    peer_seconds = sum(state["seconds"] for state in states)
    return {
        "Lexer": lexer,
        "States": str(len(states)),
        "Rules": str(sum(len(state["read"]) for state in states)),
        "Need context": str(unjudged),
        "Pairs": str(pairs),
        "regmax": number(1000 * seconds),
        "interegular": number(1000 * peer_seconds),
        "Ratio": times(peer_seconds / seconds),
    }


def report(settings: Settings) -> str:
    python = _python_with_interegular()
    rows = [_row(settings, lexer, python) for lexer in NAMES if lexer in settings.rows]
    introduction = (
        "`audit --overlaps` on Lark's python.lark and on Pygments' lexers, in milliseconds, for "
        "the rules that interegular can read. regmax's time is of a whole process for each state, "
        "and interegular's leaves out the start of Python. The pairs are the same, but for those "
        "of rules that need text around them, which only interegular gives."
    )
    return section("Overlapping rules", introduction, table(rows))
