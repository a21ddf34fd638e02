"""Millions of results, beside the tools that people list them with."""

import re
from dataclasses import replace

from .. import answers, duel, inputs
from ..markdown import section, table
from ..settings import Settings
from ..system import need_packages, progress
from ..timing import Contender, race
from ..workloads import Workload

_READS = Workload("each-read", "fastq", 100, "A+|C+|G+|T+", ("--each",))
_WORKLOADS = [
    Workload("all-hex", "c", 200, "0x[0-9a-fA-F]+", ("--all",)),
    Workload("all-macros", "c", 200, "[A-Z][A-Z0-9_]{3,}", ("--all",)),
    _READS,
]
NAMES = [workload.name for workload in _WORKLOADS]

_COMPARED_LINES = 10_000


def _without_overlaps(output: bytes) -> bytes:
    """In `0x0x1`, regmax lists both maximal matches, and grep only the first."""
    kept, last_line, last_end = [], b"", 0
    for row in output.splitlines(keepends=True):
        _, start, end, _, line = row.split(b"\t")[:5]
        if line != last_line or int(start) >= last_end:
            kept.append(row)
            last_line, last_end = line, int(end)
    return b"".join(kept)


def _reader(item: bytes, may_overlap: bool = False) -> answers.Reader:
    """The number of results, and a digest of this pattern's group in the last of them."""

    def read(output: bytes) -> answers.Answer:
        output = _without_overlaps(output) if may_overlap else output
        last = output.rsplit(b"\n", _COMPARED_LINES + 1)[1:]
        items = re.findall(item, b"\n".join(last), re.MULTILINE)
        return {"results": str(output.count(b"\n")), "last": answers.digest(b" ".join(items))}

    return read


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    file = inputs.text(workload.input, settings.size(workload))
    if workload is _READS:
        target, reader = 1.3, _reader(rb"\b(read\d+)")
        tools = {"seqkit": ["seqkit", "fx2tab", "-j1", "-n", "-i", "-l"]}
        theirs = reader
    else:
        target, reader = 1.5, _reader(rb"^(?:\d+\t){3}(\w+)", may_overlap=True)
        tools = {name: [name, "-onbH", workload.pattern] for name in ("rg", "ugrep")}
        theirs = _reader(rb"\W(\w+)$")
    ours = settings.longest(workload, [file], reader=reader, output=())
    contenders = settings.with_each_vectors({"regmax": replace(ours, keeps_output=True)})
    if settings.with_peers:
        contenders |= {
            name: Contender([*command, file], theirs, keeps_output=True)
            for name, command in tools.items()
        }
    finishes = race(workload.name, contenders, settings.rounds)
    row = {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "Text": f"{workload.input}, {file.stat().st_size / inputs.MB:.3g} MB",
        "Results": f"{int(finishes['regmax'].answer['results']):,}",
        **dict.fromkeys([*settings.entries(), "rg", "ugrep", "seqkit"], ""),
        **duel.milliseconds(finishes),
    }
    if not settings.with_peers:
        return row
    fastest = min(tools, key=lambda name: finishes[name].seconds)
    ratios = duel.ratios(settings, finishes, fastest, "regmax")
    for note, ratio in ratios.items():
        settings.scoreboard.at_least(target, f"{workload.shown()}{note}, over {fastest}", ratio)
    return row | duel.cells("Speed-up", ratios)


def report(settings: Settings) -> str:
    if settings.with_peers:
        need_packages("ripgrep", "ugrep", "seqkit")
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = (
        "One thread, in milliseconds, with plain output to a file. The greps run with `-onbH`. "
        "`seqkit fx2tab -n -i -l` only lists each read's name and length."
    )
    return section("Millions of results", introduction, table(rows))
