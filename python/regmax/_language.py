"""Questions about the language L of a pattern.

A word of more than a million characters is None; its length is still exact.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from . import _native
from ._options import At, PatternOptions, Unpack
from ._pattern import PatternLike, language_of, operand_of, warn_about_question


@dataclass(frozen=True, slots=True)
class Info:
    """The size of L. A length or a word is None if L is empty, or has no longest word.

    The last four describe a DOA or JFLAP automaton as it is written, and are otherwise None.
    """

    empty: bool
    nullable: bool
    finite: bool
    min_length: int | None
    max_length: int | None
    shortest: str | None
    longest: str | None
    states: int | None = None
    deterministic: bool | None = None
    complete: bool | None = None
    minimal: bool | None = None


def _restore_info(self: Info, values: list[Any]) -> None:
    """The pickles of release 0.2 end before `states`."""
    Info.__init__(self, *values)


# Before Python 3.11.4, a dataclass with slots replaces a __setstate__ in its body.
setattr(Info, "__setstate__", _restore_info)  # noqa: B010


def info(pattern: PatternLike, flags: int = 0, **options: Unpack[PatternOptions]) -> Info:
    """Whether L is empty, holds the empty word and is finite; its shortest and longest words."""
    language = language_of(pattern, flags, options)
    automaton = _native.automaton_info(language) or (None, None, None, None)
    return Info(*_native.info(language), *automaton)


@dataclass(frozen=True, slots=True)
class Comparison:
    """The first `relation` that holds, and a shortest word of each part, or None if it is empty."""

    relation: Literal["equal", "subset", "superset", "disjoint", "overlap"]
    only_left: str | None
    only_right: str | None
    both: str | None
    only_left_length: int | None
    only_right_length: int | None
    both_length: int | None


def compare(
    left: PatternLike, right: PatternLike, flags: int = 0, **options: Unpack[PatternOptions]
) -> Comparison:
    """Whether two patterns match the same words, and if not, why. The options apply to both."""
    sides = [operand_of(left, flags, options), operand_of(right, flags, options)]
    warn_about_question(sides)
    return Comparison(*_native.compare(*sides))


class Pump(NamedTuple):
    """prefix + loop * n + suffix is in L for every n, and its run grows with n."""

    prefix: str
    loop: str
    suffix: str


@dataclass(frozen=True, slots=True)
class RunStep:
    """A subexpression and its run for each `at`: an int, math.inf, or None if no word qualifies."""

    expression: str
    any: float | None
    start: float | None
    end: float | None
    whole: float | None


@dataclass(frozen=True, slots=True)
class MaxRun:
    """A `run` and its `witness`, or `unbounded` and a `pump`; neither if no word qualifies."""

    run: int | None
    unbounded: bool
    witness: str | None
    pump: Pump | None
    steps: tuple[RunStep, ...] | None


def max_run(
    pattern: PatternLike,
    x: str,
    flags: int = 0,
    *,
    at: At = "any",
    explain: bool = False,
    **options: Unpack[PatternOptions],
) -> MaxRun:
    """The greatest k such that a word of L holds x, one or more characters, k times in a row.

    `at` says where in the word. With `explain`, `steps` has a row for each subexpression.
    """
    language = operand_of(pattern, flags, options)
    warn_about_question([language], x)
    run, unbounded, witness, pump = _native.max_run(language, x, at)
    steps = tuple(RunStep(*step) for step in _native.run_steps(language, x)) if explain else None
    return MaxRun(run, unbounded, witness, Pump(*pump) if pump else None, steps)
