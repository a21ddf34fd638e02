"""The keywords that many functions share, and the types of their arguments."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal, TypeAlias, TypedDict

from ._errors import WrongType

if TYPE_CHECKING:
    from typing import Protocol

    from typing_extensions import Buffer

    class _Array(Protocol):
        """NumPy's stubs declare that an array is a buffer only from Python 3.12."""

        @property
        def __array_interface__(self) -> object: ...

    Bytes: TypeAlias = Buffer | _Array

At: TypeAlias = Literal["any", "start", "end", "whole"]
Syntax: TypeAlias = Literal["python", "regex", "javascript", "pcre", "rpn", "textbook", "doa"]


class PatternOptions(TypedDict, total=False):
    syntax: Syntax
    rpn: bool
    ignore_case: bool
    unicode: bool
    boolean: bool
    dna: bool
    alphabet: str | None
    unanchored: bool
    max_states: int
    max_memory: int


class SearchOptions(TypedDict, total=False):
    at: At
    of: Literal["word", "prefix", "suffix", "factor"]
    min_length: int | None
    mismatches: int
    strand: Literal["forward", "reverse", "both"] | None


class Options(PatternOptions, SearchOptions, total=False):
    pass


def check_keywords(options: Mapping[str, object], allowed: frozenset[str]) -> None:
    for name in options.keys() - allowed:
        raise WrongType(f"there is no option {name!r} here, only {', '.join(sorted(allowed))}")
