"""Which patterns of a list are not needed, and which collide."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, overload

from . import _native
from ._errors import Error
from ._lists import ListLike
from ._options import PatternOptions, Unpack, check_keywords
from ._pattern import Pattern, compiled


@dataclass(frozen=True, slots=True)
class Verdict:
    """Whether a pattern is needed. If that is None, it is undecided, and a warning says why.

    `line` is that of its file, or else its place in the list, from 1. A needed pattern has a
    shortest `witness`. Any other has the lines of patterns that together cover it.
    """

    line: int
    name: str
    needed: bool | None
    witness: str | None
    covered_by: tuple[int, ...] | None


@dataclass(frozen=True, slots=True)
class Overlap:
    """Two patterns, and a shortest word of both. Lines are as in Verdict."""

    line: int
    name: str
    other_line: int
    other_name: str
    witness: str | None


@overload
def audit(
    patterns: ListLike | Pattern,
    flags: int = 0,
    *,
    any_order: bool = False,
    overlaps: Literal[False] = False,
    threads: int | None = None,
    **options: Unpack[PatternOptions],
) -> list[Verdict]: ...


@overload
def audit(
    patterns: ListLike | Pattern,
    flags: int = 0,
    *,
    overlaps: Literal[True],
    threads: int | None = None,
    **options: Unpack[PatternOptions],
) -> list[Overlap]: ...


def audit(
    patterns: ListLike | Pattern,
    flags: int = 0,
    *,
    any_order: bool = False,
    overlaps: bool = False,
    threads: int | None = None,
    **options: Unpack[PatternOptions],
) -> list[Verdict] | list[Overlap]:
    """A verdict on each pattern of a list: it is needed if it has a word that no earlier one has.

        any_order: From the last to the first, drop a pattern if the others that are left cover
            it. So all that are not needed can be deleted together.
        overlaps: Instead, give every pair of patterns with a word in common.
        threads: Default: all cores. The answer never depends on it.

    The other options are those of compile(). unanchored=True is for rules that are searched for.
    """
    check_keywords(options, PatternOptions.__optional_keys__)
    if any_order and overlaps:
        raise Error("give only one of any_order and overlaps")
    rules = compiled(patterns, flags, options)
    if overlaps:
        return [Overlap(*row) for row in _native.overlaps(rules, threads)]
    return [Verdict(*row) for row in _native.audit(rules, bool(any_order), threads)]
