"""One thread on bench/workloads.tsv and bench/real.tsv, beside a plain read and the peers."""

from collections.abc import Iterable

from .. import instructions, league
from ..contest import hold
from ..markdown import number, section, table
from ..settings import Settings
from ..workloads import REAL_WORKLOADS, WORKLOADS, Workload

NAMES = list(WORKLOADS)
REAL_NAMES = list(REAL_WORKLOADS)

_NEAR_A_READ = ("gaa", "identifier")


def _score_reads(settings: Settings, contests: league.Contests) -> None:
    for workload, contest in contests.items():
        if workload.name not in _NEAR_A_READ:
            continue
        for us, note in settings.entries().items():
            work = f"{workload.shown()} on {workload.input}{note}, over a plain read"
            is_best = not note and settings.best_vectors != "avx2"
            ratio = contest.ratio(us, "read")
            if not note:
                settings.scoreboard.at_most(1.5, work, ratio)
            if not is_best:
                settings.scoreboard.at_most(2, work if note else f"{work}, with AVX2", ratio)


def _report(settings: Settings, title: str, workloads: Iterable[Workload]) -> str:
    contests = {each: hold(settings, each) for each in settings.chosen(workloads)}
    rows = [league.row(settings, each, contest) for each, contest in contests.items()]
    introduction = "One thread, in nanoseconds a byte."
    if settings.with_details:
        counts = instructions.per_byte(settings, contests)
        rows = [row | {"Instructions": number(counts[row["Workload"]])} for row in rows]
        introduction += f" {instructions.legend()}"
    league.score(settings, title, contests, mean=12, worst=1.1)
    _score_reads(settings, contests)
    if speed_ups := league.speed_ups(contests):
        settings.chart[title] = speed_ups
    return section(title, introduction, table(rows + league.summary_rows(settings, contests)))


def report(settings: Settings) -> str:
    return _report(settings, "Repeated and generated texts", WORKLOADS.values())


def report_real(settings: Settings) -> str:
    return _report(settings, "Real texts, read once", REAL_WORKLOADS.values())
