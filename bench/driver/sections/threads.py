"""Two threads against one, where the automaton is the cost and where start-up is."""

from dataclasses import replace
from pathlib import Path

from .. import answers, inputs
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import progress
from ..timing import race
from ..workloads import WORKLOADS, Workload

_MANY_FILES = Workload("many-files", "ab", 100, "[ab]*abb")
_SMALL_FILE = Workload("small-file", "english", 0, "[A-Za-z]+")
_WORKLOADS = [
    replace(WORKLOADS["many-states"], name="many-states-j2", megabytes=100),
    replace(WORKLOADS["quadruplex"], name="quadruplex-j2", megabytes=200),
    Workload("huge-match", "ab", 100, "[ab]*abb"),
    _MANY_FILES,
    _SMALL_FILE,
]
NAMES = [workload.name for workload in _WORKLOADS]

_FILE_COUNT = 200
_SMALL_SIZE = 20_000


def _files(settings: Settings, workload: Workload) -> list[Path]:
    if workload is _SMALL_FILE:
        return [inputs.text(workload.input, _SMALL_SIZE)]
    file = inputs.text(workload.input, settings.size(workload))
    return inputs.split(file, _FILE_COUNT) if workload is _MANY_FILES else [file]


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    files = _files(settings, workload)
    contenders = {f"-j{n}": settings.longest(workload, files, n, answers.verbatim) for n in (1, 2)}
    # A run of a millisecond is mostly noise, and cheap to repeat.
    rounds = settings.rounds * (20 if workload is _SMALL_FILE else 1)
    finishes = race(workload.name, contenders, rounds)
    return {
        "Workload": workload.name,
        "Files": str(len(files)),
        "MB": f"{sum(file.stat().st_size for file in files) / inputs.MB:g}",
        **{name: number(finish.seconds * 1e3) for name, finish in finishes.items()},
        "Speed-up": times(finishes["-j1"].seconds / finishes["-j2"].seconds),
    }


def report(settings: Settings) -> str:
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    return section("Threads", "In milliseconds. The outputs are equal byte for byte.", table(rows))
