"""The words of L that meet some conditions: the shortest, all of them, and their number."""

from __future__ import annotations

import math
import os
from collections.abc import Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from . import _native
from ._errors import Error, WrongType
from ._options import PatternOptions, Unpack
from ._pattern import Pattern, PatternLike, operand_of, warn_about_question

Patterns: TypeAlias = PatternLike | Iterable[PatternLike] | None


def _languages(
    patterns: Any, language: Pattern, flags: int, options: Mapping[str, Any]
) -> list[Pattern]:
    """A source is read with the keywords of `language`, wherever those were given."""
    if patterns is None:
        return []
    if isinstance(patterns, str | bytes | Mapping) or not isinstance(patterns, Iterable):
        patterns = [patterns]
    shared = {k: v for k, v in language.options.items() if k in PatternOptions.__optional_keys__}
    return [
        operand_of(pattern, flags, shared if isinstance(pattern, Iterable) else options)
        for pattern in patterns
    ]


def _conditions(
    language: Pattern,
    min_length: int,
    max_length: int | None,
    and_: Patterns,
    not_: Patterns,
    flags: int,
    options: Mapping[str, Any],
    letters: Iterable[object] = (),
) -> dict[str, object]:
    matching = _languages(and_, language, flags, options)
    others = _languages(not_, language, flags, options)
    warn_about_question([language, *matching, *others], *letters)
    return {"min_length": min_length, "max_length": max_length, "and_": matching, "not_": others}


def _rows(name: str, value: object, *fields: str) -> list[Sequence[object]]:
    """An option that the command lets repeat: one tuple, or a list of them."""
    if value is None:
        return []
    rows: list[Any] = list(value) if isinstance(value, tuple | list) else [value]
    if rows and not isinstance(rows[0], tuple | list):
        rows = [rows]
    if not all(isinstance(row, tuple | list) and len(row) == len(fields) for row in rows):
        raise WrongType(f"{name} must be ({', '.join(fields)}) or a list of such, not {value!r}")
    return rows


@dataclass(frozen=True, slots=True)
class Word:
    """A word of L. Past a million characters `word` is None, and `length` is still exact."""

    length: int
    word: str | None


def shortest(
    pattern: PatternLike,
    flags: int = 0,
    *,
    min_length: int = 0,
    max_length: int | None = None,
    length_mod: tuple[int, int] | Sequence[tuple[int, int]] | None = None,
    count: tuple[str, int] | Sequence[tuple[str, int]] | Mapping[str, int] | None = None,
    count_mod: tuple[str, int, int] | Sequence[tuple[str, int, int]] | None = None,
    and_: Patterns = None,
    not_: Patterns = None,
    **options: Unpack[PatternOptions],
) -> Word | None:
    """A shortest word of L that meets every condition, if there is one. Each may be a list.

    length_mod=(k, r): Its length is r modulo k.
    count=(x, n), or {x: n}: It has exactly n of the character x.
    count_mod=(x, k, r): Its count of x is r modulo k.
    and_, not_: A pattern that must, or must not, match it whole.
    """
    language = operand_of(pattern, flags, options)
    counts = list(count.items()) if isinstance(count, Mapping) else count
    rows = {
        "length_mod": _rows("length_mod", length_mod, "k", "r"),
        "count": _rows("count", counts, "x", "n"),
        "count_mod": _rows("count_mod", count_mod, "x", "k", "r"),
    }
    letters = [row[0] for row in rows["count"] + rows["count_mod"]]
    conditions = _conditions(language, min_length, max_length, and_, not_, flags, options, letters)
    word = _native.shortest(language, conditions | rows)
    return Word(*word) if word else None


def _each(source: _native.Words) -> Generator[str, None, None]:
    # Not `yield from`, in which Python never looks for Ctrl-C.
    while (word := source.next()) is not None:
        yield word


def words(
    pattern: PatternLike,
    flags: int = 0,
    *,
    min_length: int = 0,
    max_length: int | None = None,
    and_: Patterns = None,
    not_: Patterns = None,
    limit: int | None = None,
    sample: int | None = None,
    seed: int | None = None,
    **options: Unpack[PatternOptions],
) -> Generator[str, None, None]:
    """Yields the words of L as they are asked for: shortest first, and then by code point.

    There may be no end to them, unless `limit` is given. With `sample`, it yields so many
    independent, uniform draws instead, which are the same for a `seed`. The conditions are those
    of shortest().
    """
    if sample is not None and limit is not None:
        raise Error("give only one of limit and sample")
    if sample is None and seed is not None:
        raise Error("seed is only for sample")
    if sample is not None and seed is None:
        seed = int.from_bytes(os.urandom(8), "little")
    language = operand_of(pattern, flags, options)
    conditions = _conditions(language, min_length, max_length, and_, not_, flags, options)
    listing = {"limit": limit, "sample": sample, "seed": seed}
    return _each(_native.Words(language, conditions | listing))


def _integer(digits: str) -> int:
    """int() refuses more than a few thousand digits, and is quadratic in them."""
    size = 512
    parts = [int(digits[max(end - size, 0):end]) for end in range(len(digits), 0, -size)]
    base = 1
    while len(parts) > 1:
        base = 10**size if base == 1 else base * base
        parts = [low + high * base for low, high in zip(parts[::2], [*parts[1::2], 0])]
    return parts[0]


def count(
    pattern: PatternLike,
    flags: int = 0,
    *,
    min_length: int = 0,
    max_length: int | None = None,
    and_: Patterns = None,
    not_: Patterns = None,
    **options: Unpack[PatternOptions],
) -> int | float:
    """The exact number of words of L: an int, or math.inf. The conditions are as in shortest()."""
    language = operand_of(pattern, flags, options)
    digits = _native.count(
        language, _conditions(language, min_length, max_length, and_, not_, flags, options)
    )
    return math.inf if digits is None else _integer(digits)
