"""A hunt for cliffs: real patterns, with their counts varied, against ripgrep."""

import random
import re
import statistics
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .. import inputs
from ..markdown import code, section, table, times
from ..ripgrep import Race, against_ripgrep
from ..settings import Settings
from ..system import ROOT, Failure, call, need_packages, progress
from ..timing import Contender

NAMES = ["sweep"]

_PATTERNS_PER_SOURCE = 60
_MEGABYTES = 4
_SHOWN = 3
# With more results than so many times ripgrep's, regmax has been asked a larger question.
_COMPARABLE_RESULTS = 3
_SHOWN_LENGTH = 60
# Escapes and classes are matched so that nothing in them is taken for a quantifier.
_TOKEN = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?|(?P<count>[*+]|\{\d+,\d*\})[?+]?", re.S)


def _pygments() -> list[str]:
    need_packages("python3-pygments")
    script = ROOT / "tests/syntax/scripts/installed_patterns.py"
    rows = (line.partition(" ") for line in call(sys.executable, script, "pygments").splitlines())
    return [bytes.fromhex(digits).decode() for kind, _, digits in rows if kind == "regular"]


def _counts(pattern: str) -> list[re.Match[str]]:
    return [token for token in _TOKEN.finditer(pattern) if token["count"]]


def _variants(pattern: str, generator: random.Random) -> Iterator[str]:
    """The pattern; with a bound on one repeat; with a least count; and with a bound on all."""
    yield pattern
    one = generator.choice(_counts(pattern))
    for count in (f"{{1,{generator.choice([40, 1000])}}}", "{20,200}"):
        yield pattern[: one.start()] + count + pattern[one.end() :]
    yield _TOKEN.sub(
        lambda token: {"*": "{0,100}", "+": "{1,100}"}.get(token["count"], token[0]), pattern
    )


def _patterns(settings: Settings) -> list[str]:
    generator = random.Random(1)
    sources = [path.read_text(encoding="utf-8").splitlines() for path in settings.sweep_files]
    patterns: list[str] = []
    for source in sources or [_pygments()]:
        usable = [each for each in source if _counts(each) and each.isprintable()]
        for pattern in generator.sample(usable, min(len(usable), _PATTERNS_PER_SOURCE)):
            patterns += _variants(pattern, generator)
    return list(dict.fromkeys(patterns))


def _race(settings: Settings, pattern: str, file: Path) -> Race | None:
    ours = Contender(
        [settings.regmax, "longest", "-j1", "--all", "--syntax=pcre", "--", pattern, file],
        reader=lambda output: {},
        keeps_output=True,
    )
    try:
        return against_ripgrep(replace(settings, rounds=1), ours, pattern, file, time_limit=1)
    except Failure as failure:
        progress(str(failure))
        return None


def _more_results(settings: Settings, pattern: str, file: Path) -> float:
    """regmax lists the maximal matches that overlap, and ripgrep does not."""

    def lines(*command: str | Path) -> int:
        output = subprocess.run([*command, pattern, file], capture_output=True, check=False).stdout
        return max(1, output.count(b"\n"))

    ours = lines(settings.regmax, "longest", "-q", "--all", "--syntax=pcre", "--")
    return ours / lines("rg", "--no-unicode", "-o", "--engine", "auto", "-e")


def report(settings: Settings) -> str:
    if not settings.with_peers:
        raise Failure("the sweep needs the peers")
    need_packages("ripgrep")
    size = max(1, round(_MEGABYTES * inputs.MB * settings.scale))
    texts = [(name, inputs.text(name, inputs.size_of(name, size))) for name in ("c", "prose")]
    ranked: list[tuple[float, float, dict[str, str]]] = []
    failed = 0
    for index, pattern in enumerate(_patterns(settings)):
        name, file = texts[index % 3 // 2]
        result = _race(settings, pattern, file)
        failed += result is None
        if result is None or (ratio := result.ratio()) is None:
            continue
        shown = pattern if len(pattern) <= _SHOWN_LENGTH else pattern[:_SHOWN_LENGTH] + "…"
        row = {"Pattern": code(shown.replace("`", r"\x60")), "Text": name}
        more = _more_results(settings, pattern, file) if ratio > 1 else 1
        row |= {"Time over ripgrep's": times(ratio), "Results over ripgrep's": times(more)}
        ranked.append((ratio, more, row))
        if ratio > 2:
            progress(f"{times(ratio)} on {name}: {pattern}")
    ranked.sort(key=lambda entry: -entry[0])
    ratios = [ratio for ratio, _, _ in ranked]
    larger = [row for _, more, row in ranked if more > _COMPARABLE_RESULTS]
    comparable = [row for _, more, row in ranked if more <= _COMPARABLE_RESULTS]
    source = ", ".join(path.name for path in settings.sweep_files) or "Pygments' lexers"
    introduction = (
        f"{len(ratios)} patterns from {source}, as written and with their counts varied, with "
        f"`--all` on {size / inputs.MB:g} MB of C or prose; regmax failed on {failed} more. Its "
        f"time over ripgrep's has the geometric mean {times(statistics.geometric_mean(ratios))}, "
        f"and is above 2× for {sum(ratio > 2 for ratio in ratios)}. These are the worst of "
        "those with many overlapping matches, which ripgrep leaves out, and of the others."
    )
    return section("Real patterns", introduction, table(larger[:_SHOWN] + comparable[:_SHOWN]))
