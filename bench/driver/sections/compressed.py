"""Searching a gzip file against only decompressing it."""

from .. import inputs
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import need_packages, progress
from ..timing import Contender, race
from ..workloads import WORKLOADS, Workload

_WORKLOADS = [
    Workload("cag-gzip", "fasta", 60, WORKLOADS["cag"].pattern),
    Workload("word-gzip", "english", 80, WORKLOADS["word"].pattern),
]
NAMES = [workload.name for workload in _WORKLOADS]


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    plain = inputs.text(workload.input, settings.size(workload))
    packed = inputs.gzipped(plain)
    contenders = {
        "regmax, plain": settings.longest(workload, [plain]),
        "regmax": settings.longest(workload, [packed]),
        "igzip -dc": Contender(["igzip", "-dc", packed]),
        "gzip -dc": Contender(["gzip", "-dc", packed]),
    }
    finishes = race(workload.name, contenders, settings.rounds)
    ours = finishes["regmax"].seconds
    return {
        "Workload": workload.name,
        "MB unpacked": f"{settings.size(workload) / inputs.MB:g}",
        **{name: number(finish.seconds * 1e3) for name, finish in finishes.items()},
        "regmax / igzip": times(ours / finishes["igzip -dc"].seconds),
        "regmax / gzip": times(ours / finishes["gzip -dc"].seconds),
    }


def report(settings: Settings) -> str:
    need_packages("isal")
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = "One thread, in milliseconds. igzip decompresses with ISA-L, as regmax does."
    return section("gzip", introduction, table(rows))
