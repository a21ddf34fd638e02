"""Counts, context, lookaround and lists: one edit to a pattern must not cost a factor of 1,000."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .. import inputs
from ..markdown import code, number, section, table, times
from ..ripgrep import Race, against_ripgrep
from ..settings import Settings
from ..system import need_packages, progress
from ..timing import Contender, race


@dataclass(frozen=True)
class _Kind:
    name: str
    pattern: str
    # The same pattern in its easy form. Without one, the yardstick is ripgrep.
    easy: str | None = None
    input: str = "prose"
    options: tuple[str, ...] = ("--all",)


_DNA = ("--all", "--dna")
_AMPLICON = "GTGYCAGCMGCCGCGGTAAN{}ATTAGAWACCCBDGTAGTCC"
_FRAME = "ATG((?!TAA|TAG|TGA)NNN){}(TAA|TAG|TGA)"
_EIGHT = "".join(f"(?=.*{word})" for word in "the of and to in with by for".split())
_KINDS = [
    _Kind("context-rare", ".{0,1000}water.{0,1000}"),
    _Kind("context-common", ".{0,80}the.{0,80}"),
    _Kind("bounded", "[^;]{1,2000};"),
    _Kind("and", f"^{_EIGHT}.*"),
    _Kind("word-ahead", r"\w+(?=.{0,200}water)"),
    _Kind("frame", _FRAME.format("{100,1000}"), _FRAME.format("{100,}"), "dna", _DNA),
    _Kind("flanks", "N{500}GAATTCN{500}", "N{50}GAATTCN{50}", "dna", _DNA),
    _Kind(
        "amplicon",
        _AMPLICON.format("{50,8000}"),
        _AMPLICON.format("{5,800}"),
        "dna",
        (*_DNA, "--mismatches", "2"),
    ),
    _Kind("list-in-line", ".*(WORDS1000).*", "WORDS1000"),
    _Kind("list-in-word", r"\w*(WORDS1000)\w*", "WORDS1000"),
    _Kind("list-behind", r"(?<=\b(WORDS3000) )\w+", r"\b(WORDS3000) \w+", options=()),
    _Kind("gene", "GENE10000", "GENE1000", "dna", ("--dna", "--of", "factor")),
]
NAMES = [kind.name for kind in _KINDS]

_MEGABYTES = {"prose": 20, "dna": 20}


def _gene(letters: int) -> str:
    """A piece of a genome, backwards, so that only chance shares a part of it."""
    return inputs.text("dna", inputs.MB).read_text()[: -letters - 1 : -1]


def _words(count: int) -> str:
    return "|".join(inputs.english_words(count))


# The longer names come first, since they start with the shorter ones.
_PLACEHOLDERS: dict[str, Callable[[], str]] = {
    "WORDS1000": lambda: _words(1000),
    "WORDS3000": lambda: _words(3000),
    "GENE10000": lambda: _gene(10_000),
    "GENE1000": lambda: _gene(1000),
}


def _regmax(settings: Settings, kind: _Kind, pattern: str, file: Path) -> Contender:
    for placeholder, make in _PLACEHOLDERS.items():
        if placeholder in pattern:
            pattern = pattern.replace(placeholder, make())
    command: list[str | Path] = [settings.regmax, "longest", "-j1", *kind.options, "--", pattern]
    return Contender([*command, file], reader=lambda output: {}, keeps_output=True)


def _row(settings: Settings, kind: _Kind) -> dict[str, str]:
    progress(kind.name)
    size = max(1, round(_MEGABYTES[kind.input] * inputs.MB * settings.scale))
    file = inputs.text(kind.input, size)
    ours = _regmax(settings, kind, kind.pattern, file)
    if kind.easy is None:
        result = against_ripgrep(settings, ours, kind.pattern, file, time_limit=10)
    else:
        easy = _regmax(settings, kind, kind.easy, file)
        finishes = race(kind.name, {"hard": ours, "easy": easy}, settings.rounds)
        result = Race(finishes["hard"].seconds, finishes["easy"].seconds)
    return {
        "Workload": kind.name,
        "Pattern": code(kind.pattern),
        "regmax": number(result.ours * 1e3),
        "Yardstick": code(kind.easy) if kind.easy else "ripgrep",
        "Time over it": times(result.ratio()),
    }


def report(settings: Settings) -> str:
    if settings.with_peers:
        need_packages("ripgrep")
    rows = [_row(settings, kind) for kind in _KINDS if kind.name in settings.rows]
    introduction = (
        "One thread, in milliseconds, on 20 MB of bacterial genomes or of the dictionary in lines "
        "of 2,000 characters. All but the last two have `--all`, and `amplicon` allows two "
        "mismatches. `WORDS1000` is 1,000 words joined by `|`, and `GENE1000` is 1,000 bases, "
        "searched with `--of factor`. ripgrep is the faster of `rg --no-unicode -onb` with and "
        "without `-P`, and is stopped after 10 s."
    )
    return section("Counts, lookaround and lists", introduction, table(rows))
