"""Questions, patterns and texts that could push regmax off its fast paths."""

from dataclasses import replace

from .. import inputs
from ..contest import LEGEND, hold
from ..markdown import number, section, table, times
from ..settings import Settings
from ..workloads import Workload

# Its pattern is drawn from the dictionary, which is fetched only when needed.
_THOUSAND_WORDS = Workload("1000-words", "english", 100, "")
_WORKLOADS = [
    Workload("russian-word", "russian", 50, r"\p{L}+"),
    Workload("russian-phrase", "russian", 200, "(?i)смысл жизни"),
    Workload("boundary", "english", 200, r"\b[a-z]+ly\b"),
    _THOUSAND_WORDS,
    Workload("factor", "dna", 200, "(TTAGGG)+", ("--of", "factor")),
    Workload("at-end", "abc", 200, "(a|b|c[ab]|cc[ab])+c*", ("--at", "end")),
    Workload("each", "english", 70, "[0-9]+", ("--each",)),
    Workload("all", "english", 15, "[A-Za-z]+", ("--all",)),
    Workload("growing", "growing", 50, "a+"),
    Workload("between", "dna", 200, "GAATTC.*GGATCC"),
    Workload("cache-overflow", "ab", 10, "(a[ab]{20}b)+"),
    Workload("in-frame", "dna", 100, "ATG(...)*TAA"),
    Workload("long-count", "aaa", 200, "a{1000}b"),
    Workload("huge-automaton", "ab", 1, "[ab]*a[ab]{600}b"),
]
NAMES = [workload.name for workload in _WORKLOADS]


def _row(settings: Settings, workload: Workload) -> dict[str, str]:
    if workload is _THOUSAND_WORDS:
        workload = replace(workload, pattern="|".join(inputs.english_words(1000)))
    tenth = inputs.text(workload.input, settings.size(workload) // 10)
    # Another text has another answer, which is not compared.
    on_tenth = settings.longest(workload, [tenth], reader=lambda output: {})
    contest = hold(settings, workload, {"tenth": on_tenth})
    row = {
        "Workload": workload.name,
        "MB": f"{contest.size / inputs.MB:g}",
        "regmax": number(contest.per_byte("regmax")),
        **{peer: contest.peer_cell(peer) for peer in contest.trials},
        "regmax / wc": times(contest.ratio("regmax", "wc")),
        "10× text": times(contest.ratio("regmax", "tenth")),
    }
    if settings.with_peers:
        row["Peer / wc"] = times(contest.over_fastest_peer("wc"))
        row["Speed-up"] = times(contest.over_fastest_peer("regmax"))
    return row


def report(settings: Settings) -> str:
    rows = [_row(settings, workload) for workload in settings.chosen(_WORKLOADS)]
    introduction = (
        "One thread, in nanoseconds a byte. \"10× text\" is regmax's time on the input over its "
        "time on the first tenth."
    )
    if settings.with_peers:
        introduction += f" {LEGEND} On `each` and `all` the peers print three keys, regmax seven."
    return section("No cliff", introduction, table(rows))
