"""Compiled patterns."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, TypeAlias, overload

from . import _native
from ._errors import Error, wrong_type
from ._flags import Source, apply_flags, source_and_flags, unwrapped
from ._lists import Items, ListLike, frozen
from ._native import Match
from ._options import Bytes, Options, PatternOptions, SearchOptions, Unpack, check_keywords


class Pattern(_native.Pattern):
    """A pattern with its options, as compile() makes it.

    It is immutable, may be used by many threads at once, and can be pickled. A text is a str or
    any buffer of UTF-8, and is searched as one record.
    """

    __slots__ = ("_source", "_flags", "_options")

    def __init__(
        self, source: str | bytes | ListLike, flags: int = 0, /, **options: Unpack[Options]
    ) -> None:
        check_keywords(options, Options.__optional_keys__)
        self._source, self._flags, self._options = frozen(source), flags, options
        resolved: dict[str, Any] = dict(options)
        if resolved.pop("rpn", False) and resolved.setdefault("syntax", "rpn") != "rpn":
            raise Error("give only one of rpn and syntax")
        if isinstance(self._source, Items):
            super().__init__(self._source.for_native(flags, resolved), resolved)
        else:
            text, flags = source_and_flags(self._source, flags, options)
            super().__init__(apply_flags(text, flags, resolved), resolved)

    @property
    def pattern(self) -> str | bytes:
        """The source. Those of a list are joined by line feeds."""
        return self._source.text() if isinstance(self._source, Items) else self._source

    @property
    def flags(self) -> int:
        """The flags of `re` that it was given."""
        return self._flags

    @property
    def options(self) -> Mapping[str, object]:
        """The keywords that it was given."""
        return MappingProxyType(self._options)

    @overload
    def all(self, text: str, **options: Unpack[SearchOptions]) -> list[Match[str]]: ...
    @overload
    def all(self, text: Bytes, **options: Unpack[SearchOptions]) -> list[Match[bytes]]: ...

    def all(self, text: str | Bytes, **options: Unpack[SearchOptions]) -> list[Match[Any]]:
        """Every maximal match (one that lies inside no other; they may overlap), in text order."""
        return self._with(options)._all(text)

    @overload
    def top(self, text: str, n: int, **options: Unpack[SearchOptions]) -> list[Match[str]]: ...
    @overload
    def top(self, text: Bytes, n: int, **options: Unpack[SearchOptions]) -> list[Match[bytes]]: ...

    def top(self, text: str | Bytes, n: int, **options: Unpack[SearchOptions]) -> list[Match[Any]]:
        """The n longest maximal matches: longest first, then earliest first."""
        return self._with(options)._top(text, n)

    def _longest(self, text: str | Bytes, **options: Unpack[SearchOptions]) -> Match[Any] | None:
        """The native longest() passes a call with keywords on to this."""
        return self._with(options).longest(text)

    def _with(self, options: Mapping[str, Any]) -> Pattern:
        if not options:
            return self
        check_keywords(options, SearchOptions.__optional_keys__)
        return compiled(self, 0, options)

    def _key(self) -> tuple[object, ...]:
        return type(self._source), self._source, self._flags, frozenset(self._options.items())

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Pattern) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[object, ...]:
        # Through the cache, so that a worker which gets it with every task compiles it once.
        source = self._source.items if isinstance(self._source, Items) else self._source
        return functools.partial(compile, **self._options), (source, self._flags)

    def __repr__(self) -> str:
        if isinstance(self._source, Items):
            arguments = [repr(self._source)]
        else:
            arguments = [repr(self._source[:200]) + ("..." if len(self._source) > 200 else "")]
        if self._flags:
            arguments.append(repr(re.RegexFlag(self._flags)))
        arguments += (f"{name}={value!r}" for name, value in self._options.items())
        return f"regmax.compile({', '.join(arguments)})"


PatternLike: TypeAlias = Source | ListLike | Pattern

# Each may hold a few megabytes of automata.
_cached = functools.lru_cache(maxsize=128, typed=True)(Pattern)


def compiled(pattern: PatternLike, flags: int, options: Mapping[str, Any]) -> Pattern:
    """A compiled pattern keeps its own flags and options, but for those given."""
    if not isinstance(flags, int):
        raise wrong_type("flags", "re.IGNORECASE or its kin", flags)
    source: str | bytes | Items
    if isinstance(pattern, Pattern):
        if not flags and not options:
            return pattern
        source, flags = pattern._source, pattern.flags | flags
        options = {**pattern.options, **options}
    elif isinstance(pattern, re.Pattern):
        source, flags = unwrapped(pattern, flags, options)
    else:
        source = frozen(pattern)

    try:
        hash((source, *options.values()))
    except TypeError:
        result = Pattern(source, flags, **options)  # It names the argument at fault.
    else:
        result = _cached(source, flags, **options)
    if not isinstance(pattern, Pattern):
        result._warn()
    return result


def language_of(pattern: PatternLike, flags: int, options: Mapping[str, Any]) -> Pattern:
    """The pattern of a question that has nothing else, after any warning about it."""
    result = operand_of(pattern, flags, options)
    warn_about_question([result])
    return result


def warn_about_question(patterns: list[Pattern], *letters: object) -> None:
    """`letters` are what the question asks about. It refuses bad ones by itself."""
    text = ", ".join(x for x in letters if isinstance(x, str)).encode(errors="ignore").decode()
    names_syntax = all(p.options.get("syntax") or p.options.get("rpn") for p in patterns)
    _native.warn_about_question(patterns, text, names_syntax)


def operand_of(pattern: PatternLike, flags: int, options: Mapping[str, Any]) -> Pattern:
    """One pattern of a question about L, after any warning about it alone."""
    check_keywords(options, PatternOptions.__optional_keys__)
    result = compiled(pattern, flags, options)
    for name in ("of", "min_length", "mismatches", "penalty", "min_score"):
        if result.options.get(name) not in (None, 0, "word"):
            raise Error(f"the pattern was compiled with {name}=, which only a search takes")
    _native.warn_about_language(result)
    return result


def compile(pattern: PatternLike, flags: int = 0, **options: Unpack[Options]) -> Pattern:
    r"""Compiles a pattern: a str, bytes, a re.Pattern, or a Pattern to vary.

    A list of patterns, or a mapping from their names, stands for their union, and each match has
    the `name` of its pattern. read_list() reads one from a file.

    `flags` are re.IGNORECASE, re.ASCII, re.MULTILINE, re.DOTALL, re.VERBOSE and re.UNICODE.

    Options of the pattern, which every function that takes a pattern takes too:
        syntax: "python" (the default), "regex" (RE2), "javascript", "pcre", "rpn", "textbook",
            "doa", "literal" or "prosite". rpn=True is short for syntax="rpn".
        ignore_case: Match letters in either case.
        unicode: \w, \d, \s, \b and the POSIX classes follow UTS #18.
        boolean: A&B is the intersection, and ~(A) the complement.
        dna: Letters are nucleotides and IUPAC codes, and both strands are searched.
        alphabet: The only characters that words may have.
        unanchored: L is every text in which the pattern is found.
        max_states, max_memory: Budgets for the automaton, and in bytes for a question.

    Options of a search, which a Pattern's methods may override:
        at: Where in the text a match must lie: "any", "start", "end" or "whole".
        of: A match is a "word" of L, or a "prefix", "suffix" or "factor" of one.
        min_length: Ignore shorter pieces. Default: 0, and 1 for a list of matches.
        mismatches: A match may differ from a word of its length in so many places.
        penalty: Allow substitutions, insertions and deletions, each at this cost. The match with
            the highest score, its matching characters less the penalties, replaces the longest.
        min_score: With a penalty, ignore lower scores. Default: 1.
        strand: With dna=True: "forward", "reverse" or "both".
        separately: all(), top() and search_files() take each pattern of a list as if it were alone.
    """
    return compiled(pattern, flags, options)
