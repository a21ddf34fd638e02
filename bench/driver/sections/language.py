"""Questions about a language that explode, beside the automata library Mata."""

import random
import string
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..answers import Answer, require_equal
from ..markdown import number, section, table
from ..settings import Settings
from ..system import BUILD, Failure, call, need_packages, progress
from ..timing import Contender, race

_MATA = "libmata==1.28.2"  # Newer ones need the <format> of GCC 13.
_MATA_TIME_LIMIT = 10.0


@dataclass(frozen=True)
class _Question:
    """Is there a word that all of `matching` match, and none of `not_matching`?"""

    name: str
    matching: Sequence[str]
    not_matching: Sequence[str] = ()

    def arguments(self) -> list[str]:
        return [
            self.matching[0],
            *(f"--and={pattern}" for pattern in self.matching[1:]),
            *(f"--not={pattern}" for pattern in self.not_matching),
        ]


def _questions() -> list[_Question]:
    generator = random.Random(1)

    def word(length: int) -> str:
        return "".join(generator.choices(string.ascii_lowercase, k=length))

    globs = [rf"{word(7)}\.com/.*{word(4)}" for _ in range(100)]
    classes = ["[a-z]", "[A-Z]", "[0-9]", "[!@#%]"]
    return [
        _Question(
            "password",
            ["[!-~]{16,128}", *(f"(.*{members}){{3}}.*" for members in classes)],
            [".*(password|qwerty|letmein|admin).*"],
        ),
        _Question("pangram", ["[a-z]*", *(f".*{letter}.*" for letter in string.ascii_lowercase)]),
        _Question("ten-words", [f".*{word(4)}.*" for _ in range(10)]),
        _Question("gap", [".*foo.{0,500}bar.*"], [".*foo.{0,1000}bar.*"]),
        _Question(
            "email",
            [r"[a-z0-9.]{1,64}@([a-z0-9]{1,63}\.){1,8}[a-z]{2,63}", ".{1,254}"],
            ["[^@]{1,64}@[^@]{1,253}"],
        ),
        _Question("url-list", [f".*({'|'.join(globs)}).*"], [f".*({'|'.join(globs[1:])}).*"]),
        _Question("from-the-end", ["[ab]{31,}"], ["[ab]*a[ab]{30}", "[ab]*b[ab]{30}"]),
    ]


_QUESTIONS = _questions()
NAMES = [question.name for question in _QUESTIONS]


def _python_with_mata() -> Path:
    folder = BUILD / "bench-mata"
    python = folder / "bin" / "python"
    if not any(folder.glob("lib/*/site-packages/libmata")):
        progress("building Mata, which takes some minutes")
        need_packages("make", "python3-dev", "python3-venv")
        call(sys.executable, "-m", "venv", folder)
        call(python, "-m", "pip", "install", "--quiet", _MATA)
    return python


def _has_word(output: bytes) -> Answer:
    return {"has a word": "no" if output.startswith(b"none") else "yes"}


def _mata_cell(python: Path, question: _Question, expected: Answer) -> str:
    """One run, since its time is either tiny beside that of loading it, or long."""
    script = Path(__file__).with_name("language_mata.py")
    command: list[str | Path] = [python, script, *question.arguments()]
    try:
        done = subprocess.run(command, capture_output=True, timeout=_MATA_TIME_LIMIT)
    except subprocess.TimeoutExpired:
        return "time-out"
    if b"bad_alloc" in done.stderr or b"MemoryError" in done.stderr:
        return "out of memory"
    if done.returncode != 0:
        raise Failure(f"Mata failed on {question.name}\n{done.stderr.decode(errors='replace')}")
    require_equal(question.name, {"regmax": expected, "Mata": _has_word(done.stdout)})
    return number(1000 * float(done.stdout.split()[1]))


def _row(settings: Settings, question: _Question, python: Path | None) -> dict[str, str]:
    progress(question.name)
    regmax = Contender([settings.regmax, "shortest", "-q", *question.arguments()], _has_word)
    finish = race(question.name, {"regmax": regmax}, settings.rounds)["regmax"]
    row = {
        "Question": question.name,
        "Has a word": finish.answer["has a word"],
        "regmax": number(1000 * finish.seconds),
    }
    if python:
        row["Mata"] = _mata_cell(python, question, finish.answer)
    return row


def report(settings: Settings) -> str:
    python = _python_with_mata() if settings.with_peers else None
    rows = [_row(settings, one, python) for one in _QUESTIONS if one.name in settings.rows]
    introduction = (
        "`regmax shortest` with `--and` and `--not`, in milliseconds for the whole process."
    )
    if python:
        introduction += (
            f" Mata ({_MATA}) tells only whether there is a word. It gets {_MATA_TIME_LIMIT:g} "
            "seconds and 4 GiB, and its time leaves out the start of Python."
        )
    return section("Questions about a language", introduction, table(rows))
