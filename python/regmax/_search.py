"""Searches of a text in memory, whole or in chunks."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, overload

from . import _native
from ._errors import wrong_type
from ._native import Match
from ._options import Bytes, Options, Unpack
from ._pattern import PatternLike, compiled


@overload
def longest(
    pattern: PatternLike, text: str, flags: int = 0, **options: Unpack[Options]
) -> Match[str] | None: ...


@overload
def longest(
    pattern: PatternLike, text: Bytes, flags: int = 0, **options: Unpack[Options]
) -> Match[bytes] | None: ...


def longest(
    pattern: PatternLike, text: str | Bytes, flags: int = 0, **options: Unpack[Options]
) -> Match[Any] | None:
    """The longest match in text, wherever it starts; on a tie, the earliest.

    The text is a str or any buffer of UTF-8, and is searched as one record. If nothing matches, a
    warning gives the likely reason, where there is one. The options are those of compile(), whose
    result is much quicker for many short texts.
    """
    searcher = compiled(pattern, flags, options)
    searcher._warn_of_search()
    match = searcher.longest(text)
    if match is None:
        searcher._explain_no_match(text)
    return match


class Stream:
    """Searches one text that arrives in chunks, and keeps none of it.

    Offsets index the chunks joined, and a match's `text` is None. `on_match` is passed each
    maximal match, once no later text can extend it. The options are those of compile().
    """

    __slots__ = ("_stream", "_pattern", "_on_match")

    def __init__(
        self,
        pattern: PatternLike,
        flags: int = 0,
        *,
        on_match: Callable[[Match[None]], object] | None = None,
        **options: Unpack[Options],
    ) -> None:
        if on_match is not None and not callable(on_match):
            raise wrong_type("on_match", "a function", on_match)
        self._pattern = compiled(pattern, flags, options)
        self._pattern._warn_of_search()
        self._on_match = on_match
        self._stream = _native.Stream(self._pattern, on_match is not None)

    def feed(self, chunk: str | Bytes) -> None:
        """Takes the next chunk: always a str, or always bytes, which may end inside a character."""
        self._report(self._stream.feed(chunk))

    def finish(self) -> Match[None] | None:
        """Ends the text and gives its longest match. The stream is then ready for a new text."""
        settled, match = self._stream.finish()
        self._report(settled)
        return match

    def _report(self, matches: list[Match[None]]) -> None:
        if self._on_match is not None:
            for match in matches:
                self._on_match(match)

    def __repr__(self) -> str:
        return f"regmax.Stream({self._pattern!r})"
