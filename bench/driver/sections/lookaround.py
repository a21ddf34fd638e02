"""Lookaround beside the backtracking engines, and beside the same question asked without it."""

from .. import duel, inputs, league
from ..contest import hold
from ..markdown import code, section, table
from ..settings import Settings
from ..workloads import WORKLOADS, Workload

_PEERS = ("Oniguruma", "PCRE2")
_CALLED = Workload("called", "c", 200, r"(?<=->)\w+(?=\()")
_ORF = Workload("orf-lookahead", "dna", 100, "ATG((?!TAA|TAG|TGA)...)*(TAA|TAG|TGA)")
_WORKLOADS = [
    _CALLED,
    _ORF,
    Workload("bare-number", "c", 100, r"(?<![\w.])[0-9]+(?![\w.])"),
    Workload("in-brackets", "english", 100, r"(?<=\[)[^\[\]\n]+(?=\])"),
]
NAMES = [workload.name for workload in _WORKLOADS]

_SPELLED_OUT = {_CALLED: r"->\w+\(", _ORF: WORKLOADS["orf"].pattern}


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    if workload not in _SPELLED_OUT:
        return league.row(settings, workload, hold(settings, workload, entrants=_PEERS))
    plain = Workload("plain", workload.input, workload.megabytes, _SPELLED_OUT[workload])
    file = inputs.text(workload.input, settings.size(workload))
    # Its match may take in the context, so its answer is not compared.
    extras = {"plain": settings.longest(plain, [file], reader=lambda output: {})}
    contest = hold(settings, workload, settings.with_each_vectors(extras), _PEERS)
    ratios = duel.ratios(settings, contest.finishes, "regmax", "plain")
    for note, ratio in ratios.items():
        work = f"`{workload.name}`{note}, over the same without lookaround"
        settings.scoreboard.at_most(1.5, work, ratio)
    return league.row(settings, workload, contest) | duel.cells("regmax / plain", ratios)


def report(settings: Settings) -> str:
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = (
        'One thread, in nanoseconds a byte. PCRE2 uses its JIT. "Plain" is regmax without '
        f"lookaround: on {code(_SPELLED_OUT[_CALLED])}, and on the pattern of `orf`."
    )
    return section("Lookaround", introduction, table(rows))
