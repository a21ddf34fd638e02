"""Questions, patterns and texts that could push regmax off its fast paths."""

from dataclasses import replace

from .. import inputs, league
from ..contest import Contest, hold
from ..markdown import section, table, times
from ..settings import Settings
from ..workloads import Workload

# Its pattern is drawn from the dictionary, which is fetched only when needed.
_THOUSAND_WORDS = Workload(
    "1000-words", "english", 50, "", description="1,000 words of the text, joined by `|`"
)
_WORKLOADS = [
    Workload("russian-word", "russian", 50, r"\p{L}+"),
    Workload("russian-phrase", "russian", 200, "(?i)смысл жизни"),
    Workload("boundary", "english", 200, r"\b[a-z]+ly\b"),
    _THOUSAND_WORDS,
    Workload("factor", "dna", 200, "(TTAGGG)+", ("--of", "factor")),
    Workload("at-end", "abc", 200, "(a|b|c[ab]|cc[ab])+c*", ("--at", "end")),
    Workload("each", "english", 40, "[0-9]+", ("--each",)),
    Workload("all", "english", 10, "[A-Za-z]+", ("--all",)),
    Workload("rare-words", "c", 200, "(TODO|FIXME|XXX):.*"),
    Workload("small-genome", "dna", 22, "(GAA)+"),
    Workload("growing", "growing", 30, "a+"),
    Workload("between", "dna", 200, "GAATTC.*GGATCC"),
    Workload("cache-overflow", "ab", 10, "(a[ab]{20}b)+"),
    Workload("in-frame", "dna", 100, "ATG(...)*TAA"),
    Workload("long-count", "aaa", 200, "a{1000}b"),
    Workload("huge-automaton", "ab", 1, "[ab]*a[ab]{600}b"),
]
NAMES = [workload.name for workload in _WORKLOADS]


def _measure(settings: Settings, workload: Workload) -> Contest:
    if workload is _THOUSAND_WORDS:
        workload = replace(workload, pattern="|".join(inputs.english_words(1000)))
    tenth = inputs.text(workload.input, settings.size(workload) // 10)
    # Another text has another answer, which is not compared.
    on_tenth = settings.longest(workload, [tenth], reader=lambda output: {})
    return hold(settings, workload, {"tenth": on_tenth})


def report(settings: Settings) -> str:
    contests = {each: _measure(settings, each) for each in settings.chosen(_WORKLOADS)}
    rows = [
        league.row(settings, each, contest) | {"10× text": times(contest.ratio("regmax", "tenth"))}
        for each, contest in contests.items()
    ]
    league.score(settings, "Harder questions", contests, worst=1)
    introduction = (
        'One thread, in nanoseconds a byte. "10× text" is regmax\'s time on the input over its '
        "time on the first tenth. On `each` and `all`, which have millions of results, the peers "
        "print three JSON keys and regmax all of its own."
    )
    summary = league.summary_rows(settings, contests)
    return section("Harder questions", introduction, table(rows + summary))
