"""The time that regmax takes on one short line, where starting is all the work, beside grep's."""

import os
import shutil
import statistics
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import Failure, progress

_LINE = "order 66 was placed in 2024\n"
# A name, the options and the pattern, and what both programs find.
_WORKLOADS = [
    ("start", ["[0-9]+"], "2024"),
    ("start-i", ["-i", "PLACED"], "placed"),
]
NAMES = [name for name, _, _ in _WORKLOADS]

# grep starts soonest in the C locale, and regmax reads none.
_ENVIRONMENT = {**os.environ, "LC_ALL": "C"}
_RUNS_PER_ROUND = 100


def _seconds(command: list[str], output: Path) -> float:
    """One run. `timing` would add a cost of its own, which at this scale hides differences."""
    # grep stops at the first match if its output is /dev/null.
    with output.open("wb") as file:
        actions = [(os.POSIX_SPAWN_DUP2, file.fileno(), 1)]
        started = time.perf_counter()
        _, status = os.waitpid(os.posix_spawn(command[0], command, _ENVIRONMENT,
                                              file_actions=actions), 0)
        seconds = time.perf_counter() - started
    if status != 0:
        raise Failure(f"{' '.join(command)} exited with {os.waitstatus_to_exitcode(status)}")
    return seconds


def _row(settings: Settings, name: str, question: Sequence[str], found: str) -> dict[str, str]:
    progress(name)
    grep = shutil.which("grep")
    if grep is None:
        raise Failure("the start-up section needs grep")
    with tempfile.TemporaryDirectory() as folder:
        text, output = Path(folder, "line.txt"), Path(folder, "output")
        text.write_text(_LINE, encoding="ascii")
        commands = {
            "regmax": [str(settings.regmax), "longest", *question, str(text)],
            "grep": [grep, "-oE", *question, str(text)],
        }
        for program, command in commands.items():
            _seconds(command, output)
            if found not in output.read_text(encoding="utf-8").split():
                raise Failure(f"{program} did not find {found} on {name}")
        runs = [
            [_seconds(command, output) for command in commands.values()]
            for _ in range(settings.rounds * _RUNS_PER_ROUND)
        ]
    ours, theirs = (statistics.median(run[i] for run in runs) for i in (0, 1))
    return {
        "Workload": name,
        "Arguments": f"`{' '.join(question)}`",
        "regmax": number(ours * 1e3),
        "grep": number(theirs * 1e3),
        "regmax / grep": times(ours / theirs),
    }


def report(settings: Settings) -> str:
    rows = [_row(settings, *workload) for workload in _WORKLOADS if workload[0] in settings.rows]
    introduction = (
        "A whole process on a file of one short line, in milliseconds, beside `grep -oE` in the C "
        "locale."
    )
    return section("Start-up", introduction, table(rows))
