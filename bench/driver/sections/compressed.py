"""Searching a gzip file against only decompressing it."""

from .. import duel, inputs
from ..markdown import section, table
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
        **settings.with_each_vectors({"regmax": settings.longest(workload, [packed])}),
        "igzip -dc": Contender(["igzip", "-dc", packed]),
        # As a peer, it is not repeated once it has proved slow.
        "gzip -dc": Contender(["gzip", "-dc", packed], is_peer=True),
    }
    finishes = race(workload.name, contenders, settings.rounds)
    return {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "MB unpacked": f"{settings.size(workload) / inputs.MB:g}",
        **duel.milliseconds(finishes),
        **duel.cells("regmax / igzip", duel.ratios(settings, finishes, "regmax", "igzip -dc")),
    }


def report(settings: Settings) -> str:
    need_packages("isal")
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = "One thread, in milliseconds. igzip decompresses with ISA-L, as regmax does."
    return section("gzip", introduction, table(rows))
