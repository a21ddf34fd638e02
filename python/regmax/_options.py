"""The keywords that many functions share, and the types of their arguments."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from types import GenericAlias
from typing import TYPE_CHECKING, Literal, Protocol, SupportsBytes, TypeAlias, TypedDict

from ._errors import WrongType

# Every name in an annotation also exists at run time, where typing.get_type_hints looks for it.
if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
elif sys.version_info >= (3, 11):
    from typing import Unpack as Unpack
else:

    class Unpack:
        __class_getitem__ = classmethod(GenericAlias)


class _Buffer(Protocol):
    def __buffer__(self, flags: int, /) -> memoryview: ...


class _Array(Protocol):
    """NumPy's stubs declare that an array is a buffer only from Python 3.12."""

    @property
    def __array_interface__(self) -> object: ...


Bytes: TypeAlias = bytes | _Buffer | _Array | SupportsBytes
At: TypeAlias = Literal["any", "start", "end", "whole"]
Syntax: TypeAlias = Literal[
    "python", "regex", "javascript", "pcre", "rpn", "textbook", "doa", "literal", "prosite"
]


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
    separately: bool
    penalty: int | None
    min_score: int | None


class Options(PatternOptions, SearchOptions, total=False):
    pass


def check_keywords(options: Mapping[str, object], allowed: frozenset[str]) -> None:
    for name in options.keys() - allowed:
        raise WrongType(f"there is no option {name!r} here, only {', '.join(sorted(allowed))}")
