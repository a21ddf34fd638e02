"""A table of workloads: regmax on one thread, beside a plain read and the peers."""

from collections.abc import Mapping
from statistics import geometric_mean

from . import inputs
from .contest import Contest
from .markdown import number, times
from .settings import Settings
from .workloads import Workload

Contests = Mapping[Workload, Contest]


def row(settings: Settings, workload: Workload, contest: Contest) -> dict[str, str]:
    cells = {
        "Workload": workload.name,
        "Pattern": workload.shown(),
        "Text": f"{workload.input}, {contest.size / inputs.MB:.3g} MB",
        "regmax": number(contest.per_byte("regmax")),
        "Over a read": times(contest.ratio("regmax", "read")),
    }
    if settings.with_details:
        cells["Read"] = number(contest.per_byte("read"))
        cells |= settings.columns("regmax", lambda us: number(contest.per_byte(us)))
        cells |= {peer: contest.peer_cell(peer) for peer in contest.trials}
    if settings.with_peers:
        cells |= settings.columns("Speed-up", lambda us: times(contest.over_fastest_peer(us)))
    return cells


def speed_ups(contests: Contests, us: str = "regmax") -> dict[str, float]:
    """By workload, where any peer finished."""
    ratios = {each.name: contest.over_fastest_peer(us) for each, contest in contests.items()}
    return {name: ratio for name, ratio in ratios.items() if ratio}


def summary_rows(settings: Settings, contests: Contests) -> list[dict[str, str]]:
    over_read = [contest.ratio("regmax", "read") for contest in contests.values()]
    mean = {"Workload": "**Geometric mean**", "Over a read": times(geometric_mean(over_read))}
    worst = {"Workload": "**Worst**", "Over a read": times(max(over_read))}
    if speed_ups(contests):
        ratios = {us: speed_ups(contests, us).values() for us in settings.entries()}
        mean |= settings.columns("Speed-up", lambda us: times(geometric_mean(ratios[us])))
        worst |= settings.columns("Speed-up", lambda us: times(min(ratios[us])))
    return [mean, worst]


def score(
    settings: Settings, work: str, contests: Contests, worst: float, mean: float | None = None
) -> None:
    """Holds the speed-ups over the fastest peers against their targets."""
    for us, note in settings.entries().items():
        ratios = speed_ups(contests, us)
        if not ratios:
            continue
        title = f"{work}{note}, over the fastest peer"
        if mean:
            settings.scoreboard.at_least(mean, f"{title}: mean", geometric_mean(ratios.values()))
        least = min(ratios, key=ratios.__getitem__)
        settings.scoreboard.at_least(worst, f"{title}: worst (`{least}`)", ratios[least])
