"""Wrapped FASTA against the same sequences on single lines."""

from dataclasses import replace

from .. import answers, duel, inputs
from ..markdown import section, table
from ..settings import Settings
from ..system import progress
from ..timing import race
from ..workloads import WORKLOADS, Workload

_WORKLOADS = [
    replace(workload, name=f"{workload.name}-fasta")
    for workload in WORKLOADS.values()
    if workload.input == "dna"
]
NAMES = [workload.name for workload in _WORKLOADS]


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    # Whole copies, so that both files hold the same sequences.
    count = max(1, round(settings.size(workload) / inputs.corpus("dna").stat().st_size))
    files = {"Lines": inputs.copies("dna", count), "FASTA": inputs.copies("fasta", count)}
    reader = answers.fields("length", "start")  # A FASTA record has an id, not a line number.
    contenders = {
        name: settings.longest(workload, [file], reader=reader) for name, file in files.items()
    }
    finishes = race(workload.name, settings.with_each_vectors(contenders), settings.rounds)
    return {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "MB": f"{files['Lines'].stat().st_size / inputs.MB:.0f}",
        **duel.milliseconds(finishes),
        **duel.cells("FASTA / lines", duel.ratios(settings, finishes, "FASTA", "Lines")),
    }


def report(settings: Settings) -> str:
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = "The genomes as shipped and with one sequence a line: one thread, milliseconds."
    return section("FASTA", introduction, table(rows))
