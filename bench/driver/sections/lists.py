"""Lists of patterns, beside the greps, Sassy, Hyperscan and a loop of regmax over the patterns."""

import functools
import random
import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .. import duel, inputs, peers
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import need_packages, progress, unpack_package
from ..timing import Contender, race
from .sequences import sassy

_LOOP = 'while IFS= read -r pattern; do "$@" -e "$pattern" || (($? == 1)) || exit; done'
_SEPARATELY = "--separately"


@dataclass(frozen=True)
class _List:
    name: str
    patterns: Callable[[], Sequence[str]]
    text: Callable[[], Path]
    options: tuple[str, ...]
    rivals: tuple[str, ...]  # The fastest of them is the yardstick.
    target: float
    others: tuple[str, ...] = ()


@functools.cache
def _package_files(package: str, glob: str) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        unpack_package(package, Path(folder))
        return {path.name: path.read_text() for path in sorted(Path(folder).glob(glob))}


def _words(count: int) -> list[str]:
    words = _package_files("wamerican", "usr/share/dict/american-english")["american-english"]
    return random.Random(1).sample(words.split(), count)


def _uap_rules(parsers: str) -> list[str]:
    yaml = _package_files("uap-core", "usr/share/uap-core/**/*.yaml")["regexes.yaml"]
    block = re.split(r"^\w+_parsers:", yaml.partition(f"{parsers}_parsers:")[2], flags=re.MULTILINE)
    rules = re.findall(r"- regex: '(.*)'\s*$(\n\s*regex_flag: 'i')?", block[0], re.MULTILINE)
    return [("(?i)" if flag else "") + rule.replace("''", "'") for rule, flag in rules]


def _user_agents() -> Path:
    yaml = "\n".join(_package_files("uap-core", "usr/share/uap-core/**/*.yaml").values())
    agents = re.findall(r"""user_agent_string: (['"])(.*)\1""", yaml)
    return inputs.lines("user-agents.txt", [agent for _, agent in agents])


def _pieces_of_genome(count: int, length: int) -> list[str]:
    genome = inputs.corpus("dna").read_text().partition("\n")[0]
    starts = random.Random(1).sample(range(len(genome) - length), count)
    return [genome[start : start + length] for start in starts]


def _secret_rules() -> list[str]:
    """Rules of the form that secret scanners use: a name near a word, and then a key."""
    value = r"""[\w.-]{0,20}\s{0,3}[=:]\s{0,3}['"]?[a-z0-9]{16,40}"""
    return [rf"(?i)[\w.-]{{0,50}}{word}{value}" for word in inputs.english_words(200)]


def _english() -> Path:
    return inputs.copies("english", 1)


def _genomes() -> Path:
    return inputs.copies("fasta", 1)


_GREPS = ("rg", "ugrep")
_LISTS = [
    *(
        _List(name, functools.partial(_words, count), _english, ("-F", *case), _GREPS, 1)
        for case in ((), ("-i",))
        for count in (100, 1000, 10_000, 50_000)
        for name in [f"words-{count}{''.join(case)}"]
    ),
    *(
        _List(name, functools.partial(_uap_rules, parsers), _user_agents, (), ("loop",), 5, others)
        for parsers in ("user_agent", "os", "device")
        for name, others in [(f"uap-{parsers.replace('_', '-')}", (*_GREPS, "Hyperscan"))]
    ),
    *(
        _List(f"primers-{count}", primers, _genomes, ("--dna", "--mismatches", "2"), ("Sassy",), 8)
        for count in (96, 1000)
        for primers in [functools.partial(_pieces_of_genome, count, 22)]
    ),
    _List(
        "guides",
        functools.partial(_pieces_of_genome, 10, 20),
        _genomes,
        ("--dna", "--mismatches", "3"),
        ("loop",),
        1,
    ),
    _List("secrets", _secret_rules, _english, (), ("loop",), 1),
]
NAMES = [each.name for each in _LISTS]


def _tool(name: str, each: _List, file: Path, ours: Sequence[str | Path]) -> Contender | None:
    text = each.text()
    if name == "loop":
        return Contender(["bash", "-c", _LOOP, "bash", *ours], input=file, keeps_output=True)
    if name == "Hyperscan":
        return peers.hyperscan_on_list(each.patterns(), text)
    command: list[str | Path] = [name, "-onbH", *each.options, "-f", file, text]
    if name == "rg":
        command.insert(1, "--engine=auto")  # PCRE2 takes the rules that its own engine refuses.
    if name == "Sassy":
        if not (program := sassy()):
            return None
        command = [program, "search", "--v2", "-j1", "-k", each.options[-1], "-l", file, text]
    return Contender(command, is_peer=True, keeps_output=True, may_refuse=name in each.others)


def _row(settings: Settings, each: _List) -> dict[str, str]:
    progress(each.name)
    file = inputs.lines(f"list-{each.name}.txt", each.patterns())
    options = ["-j1", "--all", *each.options]
    ours: list[str | Path] = [settings.regmax, "longest", *options, each.text()]
    # Each is its own search, so their answers differ, and none is compared.
    union = Contender([*ours, "--patterns", file], lambda _: {}, keeps_output=True)
    separate = replace(union, command=[*union.command, _SEPARATELY])
    contenders = {"regmax": union, _SEPARATELY: separate}
    for name in (*each.rivals, *each.others) if settings.with_peers else ():
        if tool := _tool(name, each, file, ours):
            contenders[name] = tool
    finishes = race(each.name, contenders, settings.rounds)
    row = {"List": each.name, "Patterns": f"{len(each.patterns()):,}"}
    row |= duel.milliseconds({name: finishes[name] for name in ("regmax", _SEPARATELY)})
    if not (rivals := [name for name in each.rivals if name in finishes]):
        return row
    fastest = min(rivals, key=lambda name: finishes[name].seconds)
    row["Against"] = f"{fastest} {number(finishes[fastest].seconds * 1e3)}"
    for name, title in (("regmax", "Speed-up"), (_SEPARATELY, "Separately")):
        ratio = finishes[fastest].seconds / finishes[name].seconds
        settings.scoreboard.at_least(each.target, f"{each.name}, {name}, over {fastest}", ratio)
        row[title] = times(ratio)
    row["Others"] = ", ".join(
        f"{name} {number(finishes[name].seconds * 1e3) if name in finishes else 'fails'}"
        for name in each.others
    )
    return row


def report(settings: Settings) -> str:
    if settings.with_peers:
        need_packages("ripgrep", "ugrep")
    rows = [_row(settings, each) for each in _LISTS if each.name in settings.rows]
    introduction = (
        "`--all` on one thread, in milliseconds, with compiling and with plain output to a file. "
        "The words are a seeded sample of Debian's wamerican, in 40 MB of English, against the "
        "faster of `rg -onbH` and `ugrep -onbH`. The rules of uap-core read its test user agents. "
        "Primers have 22 letters and two mismatches, and guides 20 and three, on both strands of "
        "22 MB. `sassy search --v2` also allows insertions and deletions. A loop runs regmax once "
        "for each pattern. `--separately` also lists words within words, so with 50,000 it "
        "prints up to four times as many rows as the greps."
    )
    return section("Lists of patterns", introduction, table(rows))
