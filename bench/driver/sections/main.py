"""One thread on bench/workloads.tsv, beside `wc -l` and the peers."""

from collections.abc import Callable
from statistics import geometric_mean

from .. import chart, inputs
from ..contest import LEGEND, Contest, hold
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import Failure
from ..workloads import WORKLOADS, Workload

NAMES = list(WORKLOADS)

_NEAR_WC = 1.5

Ratios = dict[str, Callable[[Contest], float | None]]
_AGAINST_WC: Ratios = {
    "regmax / wc": lambda contest: contest.ratio("regmax", "wc"),
    "AVX2 / wc": lambda contest: contest.ratio("avx2", "wc"),
}
_AGAINST_PEERS: Ratios = {
    "Peer / wc": lambda contest: contest.over_fastest_peer("wc"),
    "Speed-up": lambda contest: contest.over_fastest_peer("regmax"),
    "AVX2 speed-up": lambda contest: contest.over_fastest_peer("avx2"),
}


def _measure(settings: Settings, workload: Workload) -> Contest:
    file = inputs.text(workload.input, settings.size(workload))
    capped = settings.longest(workload, [file], environment={"REGMAX_VECTOR": "avx2"})
    return hold(settings, workload, {"avx2": capped})


def _row(name: str, contest: Contest, ratios: Ratios) -> dict[str, str]:
    return {
        "Workload": name,
        "MB": f"{contest.size / inputs.MB:g}",
        "Length": contest.finishes["regmax"].answer["length"].replace("null", "none"),
        "wc -l": number(contest.per_byte("wc")),
        "regmax": number(contest.per_byte("regmax")),
        **{peer: contest.peer_cell(peer) for peer in contest.trials},
        **{column: times(ratio(contest)) for column, ratio in ratios.items()},
    }


def _mean_row(contests: list[Contest], ratios: Ratios) -> dict[str, str]:
    row = {"Workload": "Geometric mean"}
    for column, ratio in ratios.items():
        values = [value for value in map(ratio, contests) if value]
        row[column] = times(geometric_mean(values) if values else None)
    return row


def report(settings: Settings) -> str:
    contests = {each.name: _measure(settings, each) for each in settings.chosen(WORKLOADS.values())}
    ratios = _AGAINST_WC | _AGAINST_PEERS if settings.with_peers else _AGAINST_WC
    rows = [_row(name, contest, ratios) for name, contest in contests.items()]
    rows.append(_mean_row(list(contests.values()), ratios))

    near = sum(contest.ratio("regmax", "wc") <= _NEAR_WC for contest in contests.values())
    summary = f"Within {_NEAR_WC}× of `wc -l`: {near} of {len(contests)}."
    speed_ups = {
        name: speed_up
        for name, contest in contests.items()
        if (speed_up := contest.over_fastest_peer("regmax"))
    }
    if speed_ups:
        worst = min(speed_ups, key=lambda name: speed_ups[name])
        summary += f" Least speed-up: {times(speed_ups[worst])}, on {worst}."
    if settings.chart:
        if not speed_ups:
            raise Failure("nothing to chart: no peer finished")
        settings.chart.write_text(chart.draw(speed_ups), encoding="utf-8")

    introduction = (
        "`regmax longest -j1 --json`, in nanoseconds a byte. AVX2 is the same run with "
        "`REGMAX_VECTOR=avx2`."
    )
    if settings.with_peers:
        introduction += f" Ratios use the fastest peer of each workload. {LEGEND}"
    return section("One thread", introduction, table(rows), summary)
