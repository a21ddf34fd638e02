"""Primer sites beside the field's tools, and what searching both strands costs."""

import itertools
import os
import shutil
from collections.abc import Callable
from pathlib import Path

from .. import answers, duel, inputs
from ..markdown import code, section, table
from ..settings import Settings
from ..system import call, need_packages, progress
from ..timing import Contender, race
from ..workloads import Workload

_MISMATCHES = "2"
# The 16S primer 806R.
_PRIMER = Workload(
    "primer", "fasta", 22, "GGACTACHVGGGTWTCTAAT", ("--dna", "--all", "--mismatches", _MISMATCHES)
)
_BASES = {"H": "ACT", "V": "ACG", "W": "AT"}
_STRANDS = [
    Workload("strands", "dna", 200, "(CAG)+", ("--dna",)),
    Workload("strands-masked", "masked", 70, "(CAG)+", ("--dna",)),
]
_SPELLED_OUT = Workload("spelled-out", "", 0, "(CAG)+|(CTG)+", ("-i",))
NAMES = [workload.name for workload in [_PRIMER, *_STRANDS]]

_SASSY_VERSION = "0.3.0"

Site = tuple[bytes, int, bytes]  # The record, the end and the strand.


def _sites(site_of: Callable[[list[bytes]], Site]) -> answers.Reader:
    """Reads a table of sites, without its headings."""

    def read(output: bytes) -> answers.Answer:
        rows = [line.split(b"\t") for line in output.splitlines()]
        sites = sorted({site_of(row) for row in rows if any(map(bytes.isdigit, row))})
        return {"sites": str(len(sites)), "digest": answers.digest(repr(sites).encode())}

    return read


def sassy() -> Path | None:
    root = inputs.DATA / "sassy"
    if not (root / "bin/sassy").exists():
        if not shutil.which("cargo"):
            progress("leaving Sassy out: there is no cargo to build it")
            return None
        progress("building Sassy")
        native = {**os.environ, "RUSTFLAGS": "-C target-cpu=native"}
        call("cargo", "install", f"sassy@{_SASSY_VERSION}", "--root", root, environment=native)
    return root / "bin/sassy"


def _tools(file: Path) -> dict[str, Contender]:
    need_packages("emboss", "seqkit")
    fuzznuc = ["fuzznuc", "-pattern", _PRIMER.pattern, "-pmismatch", _MISMATCHES, "-complement"]
    words = itertools.product(*(_BASES.get(letter, letter) for letter in _PRIMER.pattern))
    seqkit = ["seqkit", "locate", "-j1", "-m", _MISMATCHES, "-p", ",".join(map("".join, words))]
    tools = {
        "fuzznuc": Contender(
            [*fuzznuc, "-rformat", "excel", "-stdout", "-auto", "-sequence", file],
            _sites(lambda row: (row[0], int(row[2]), row[4])),
        ),
        "seqkit": Contender(
            [*seqkit, file], _sites(lambda row: (row[0], int(row[5]), row[3])), is_peer=True
        ),
    }
    if program := sassy():
        search = ["search", "-j1", "-k", _MISMATCHES, "-p", _PRIMER.pattern]
        tools["Sassy"] = Contender([program, *search, file])
    return tools


def _primer(settings: Settings) -> str:
    progress(_PRIMER.name)
    file = inputs.text(_PRIMER.input, settings.size(_PRIMER))
    reader = _sites(lambda row: (row[0], int(row[2]), row[5]))
    ours = settings.longest(_PRIMER, [file], reader=reader, output=["--bed"])
    tools = _tools(file) if settings.with_peers else {}
    contenders = settings.with_each_vectors({"regmax": ours}) | tools
    finishes = race(_PRIMER.name, contenders, settings.rounds)
    rows = []
    for name, time in duel.milliseconds(finishes).items():
        ratios = duel.ratios(settings, finishes, name, "regmax") if name in tools else {}
        rows.append({"Tool": name, "Time": time, **duel.cells("regmax's speed-up", ratios)})
        for note, ratio in ratios.items() if name == "fuzznuc" else ():
            settings.scoreboard.at_least(10, f"A primer with mismatches{note}, over {name}", ratio)
    return (
        f"{_PRIMER.shown()} has {finishes['regmax'].answer['sites']} sites on the two strands of "
        f"{file.stat().st_size / inputs.MB:.3g} MB of FASTA.\n\n{table(rows)}"
    )


def _strands_row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    files = [inputs.text(workload.input, settings.size(workload))]
    questions = {"--dna": workload, "-i": _SPELLED_OUT}
    contenders = {name: settings.longest(each, files) for name, each in questions.items()}
    finishes = race(workload.name, settings.with_each_vectors(contenders), settings.rounds)
    ratios = duel.ratios(settings, finishes, "--dna", "-i")
    for note, ratio in ratios.items():
        work = f"{workload.shown()} on {workload.input}{note}, over {_SPELLED_OUT.shown()}"
        settings.scoreboard.at_most(1.5, work, ratio)
    return {
        "Workload": workload.name,
        "Text": f"{workload.input}, {settings.size(workload) / inputs.MB:.3g} MB",
        **duel.milliseconds(finishes),
        **duel.cells("--dna / -i", ratios),
    }


def report(settings: Settings) -> str:
    blocks = [_primer(settings)] if _PRIMER.name in settings.rows else []
    if rows := [_strands_row(settings, workload) for workload in settings.chosen(_STRANDS)]:
        spelled_out = code(f"-i {_SPELLED_OUT.pattern}")
        blocks += [f"{_STRANDS[0].shown()} beside {spelled_out}:", table(rows)]
    introduction = (
        "One thread, in milliseconds. fuzznuc and seqkit must find the same sites as regmax. "
        "seqkit takes no IUPAC codes with mismatches, so it gets each word of the primer. Sassy "
        f"{_SASSY_VERSION} also allows insertions and deletions, which is a harder question, so "
        "its sites are not compared."
    )
    return section("Sequences", introduction, *blocks)
