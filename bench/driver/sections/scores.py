"""Searches with a penalty: beside Sassy, cutadapt and the exact search, and checked against TRF."""

import json
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .. import answers, duel, inputs
from ..markdown import section, table
from ..settings import Settings
from ..system import Failure, call, need_packages, progress
from ..timing import Contender, race
from ..workloads import Workload
from .sequences import sassy

_PENALTY = 3
_SCORED = ("--dna", "--penalty", str(_PENALTY))
# The 16S primer 27F, of 20 letters. A score of 12 allows two edits.
_PRIMER = Workload(
    "primer-edits", "fasta", 22, "AGAGTTTGATCCTGGCTCAG", (*_SCORED, "--all", "--min-score", "12")
)
_ADAPTER = Workload(
    "adapter", "adapters", 100, inputs.ADAPTER, (*_SCORED, "--each", "--of", "prefix")
)
_REPEAT = Workload("repeat-edits", "chrx", 70, "(CAG)+", (*_SCORED, "--all", "--min-score", "30"))
_EXACT_REPEAT = Workload("", "", 0, _REPEAT.pattern, ("--dna", "--all", "--min-length", "30"))
NAMES = [workload.name for workload in (_PRIMER, _ADAPTER, _REPEAT)]

# The letters of chromosome X that Tandem Repeats Finder reads. A gap comes before them.
_TRF_PART = slice(60_000, 360_000)


@dataclass(frozen=True)
class _Rival:
    name: str
    contender: Contender
    least_speed_up: float


def _rival(settings: Settings, workload: Workload, file: Path) -> _Rival | None:
    if workload is _REPEAT:
        return _Rival("the exact search", settings.longest(_EXACT_REPEAT, [file], output=[]), 0.1)
    if not settings.with_peers:
        return None
    if workload is _ADAPTER:
        need_packages("cutadapt")
        command = ["cutadapt", "-j1", "--quiet", "-a", workload.pattern, "-o", os.devnull]
        return _Rival("cutadapt", Contender([*command, file]), 2)
    if program := sassy():
        search = ["search", "-j1", "-k", "2", "-p", workload.pattern]
        return _Rival("Sassy", Contender([program, *search, file]), 1)
    return None


def _count(output: bytes) -> answers.Answer:
    return {"results": str(output.count(b"\n")), "digest": answers.digest(output)}


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    progress(workload.name)
    file = inputs.text(workload.input, settings.size(workload))
    ours = settings.longest(workload, [file], reader=_count, output=[])
    contenders = settings.with_each_vectors({"regmax": ours})
    rival = _rival(settings, workload, file)
    if rival:
        # The rivals answer other questions, so only their times are compared.
        contenders["Rival's time"] = Contender(rival.contender.command)
    finishes = race(workload.name, contenders, settings.rounds)
    row = {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "Text": f"{workload.input}, {file.stat().st_size / inputs.MB:.3g} MB",
        "Rival": rival.name if rival else "",
        **duel.milliseconds(finishes),
    }
    if not rival:
        return row
    ratios = duel.ratios(settings, finishes, "Rival's time", "regmax")
    for note, ratio in ratios.items():
        work = f"`{workload.name}`{note}, over {rival.name}"
        if rival.least_speed_up >= 1:
            settings.scoreboard.at_least(rival.least_speed_up, work, ratio)
        else:
            settings.scoreboard.at_most(1 / rival.least_speed_up, f"The time of {work}", 1 / ratio)
    return row | duel.cells("Speed-up", ratios)


def _tandem_repeats(settings: Settings) -> str:
    """TRF's weights are twice regmax's. It aligns within a band, so it may miss the best score."""
    need_packages("trf")
    progress("comparing with Tandem Repeats Finder")
    letters = inputs.corpus("chrx").read_text()[_TRF_PART]
    weights = map(str, (2, 2 * _PENALTY, 2 * _PENALTY))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "x.fa").write_text(f">X\n{letters}\n")
        limits = ("80", "10", "50", "12")  # Its two probabilities, least score and longest period.
        call("trf", "x.fa", *weights, *limits, "-h", "-d", cwd=Path(folder))
        lines = next(Path(folder).glob("*.dat")).read_text().splitlines()
    repeats = [line.split() for line in lines if line[:1].isdigit()]
    if not repeats:
        raise Failure("Tandem Repeats Finder found no repeat")
    equal = 0
    for repeat in repeats:
        first, last, score, unit = int(repeat[0]), int(repeat[1]), int(repeat[7]), repeat[13]
        question = [*_SCORED, "--strand", "forward", "--of", "factor", f"({unit})+"]
        text = letters[first - 1 : last]
        best = call(settings.regmax, "longest", "--json", *question, "-t", text)
        ours = 2 * json.loads(best)["score"]
        if ours < score:
            raise Failure(f"TRF gives ({unit})+ at {first} a score of {score}, and regmax {ours}")
        equal += ours == score
    return (
        f"Tandem Repeats Finder finds {len(repeats)} repeats in {len(letters):,} letters of chrx. "
        f"regmax gives {equal} the same\nscore, and {len(repeats) - equal} a higher one."
    )


def report(settings: Settings) -> str:
    workloads = settings.chosen([_PRIMER, _ADAPTER, _REPEAT])
    blocks = [table([_row(settings, workload) for workload in workloads])]
    if settings.with_peers and _REPEAT.name in settings.rows:
        blocks.append(_tandem_repeats(settings))
    introduction = (
        "One thread, in milliseconds. regmax and Sassy search both strands, and cutadapt one. "
        "cutadapt writes the trimmed reads, and regmax a row for each."
    )
    return section("Scores", introduction, *blocks)
