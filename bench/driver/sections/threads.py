"""Two threads against one, where the cost is the automaton, reading, decompressing or start-up."""

from dataclasses import replace
from pathlib import Path

from .. import answers, duel, inputs
from ..markdown import section, table
from ..settings import Settings
from ..system import progress
from ..timing import race
from ..workloads import REAL_WORKLOADS, WORKLOADS, Workload

_PLAIN = replace(REAL_WORKLOADS["identifier"], name="plain-file")
_BGZIP = replace(_PLAIN, name="bgzip-file", megabytes=100)
_GZIP_FILES = replace(_BGZIP, name="gzip-files")
_MANY_FILES = Workload("many-files", "ab", 50, "[ab]*abb")
_SMALL_FILE = Workload("small-file", "english", 0, "[A-Za-z]+")
_WORKLOADS = [
    _PLAIN,
    _BGZIP,
    _GZIP_FILES,
    replace(WORKLOADS["many-states"], name="many-states-j2", megabytes=50),
    replace(WORKLOADS["quadruplex"], name="quadruplex-j2", megabytes=200),
    Workload("huge-match", "ab", 50, "[ab]*abb"),
    _MANY_FILES,
    _SMALL_FILE,
]
NAMES = [workload.name for workload in _WORKLOADS]

_TARGETS = {
    _PLAIN: (1.4, "one plain file"),
    _BGZIP: (1.6, "one bgzip file"),
    _GZIP_FILES: (1.6, "several gzip files"),
}
_SMALL_SIZE = 20_000


def _files(workload: Workload, text: Path) -> list[Path]:
    if workload is _BGZIP:
        return [inputs.bgzipped(text)]
    if workload is _GZIP_FILES:
        return [inputs.gzipped(part) for part in inputs.split(text, 8)]
    return inputs.split(text, 200) if workload is _MANY_FILES else [text]


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    size = _SMALL_SIZE if workload is _SMALL_FILE else settings.size(workload)
    files = _files(workload, inputs.text(workload.input, size))
    contenders = {f"-j{n}": settings.longest(workload, files, n, answers.verbatim) for n in (1, 2)}
    # A run of a millisecond is mostly noise, and cheap to repeat.
    rounds = settings.rounds * (20 if workload is _SMALL_FILE else 1)
    finishes = race(workload.name, settings.with_each_vectors(contenders), rounds)
    ratios = duel.ratios(settings, finishes, "-j1", "-j2")
    if workload in _TARGETS:
        target, work = _TARGETS[workload]
        for note, ratio in ratios.items():
            settings.scoreboard.at_least(target, f"`-j2` over `-j1`: {work}{note}", ratio)
    return {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "Text": f"{workload.input}, {size / inputs.MB:.3g} MB",
        "Files": str(len(files)),
        **duel.milliseconds(finishes),
        **duel.cells("Speed-up", ratios),
    }


def report(settings: Settings) -> str:
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    return section("Threads", "In milliseconds. The outputs are equal byte for byte.", table(rows))
