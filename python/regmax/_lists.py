"""Lists of patterns."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._errors import wrong_type
from ._flags import Source, apply_flags, source_and_flags
from ._paths import Path, encoded


class ListItem(NamedTuple):
    """One pattern of a list. Without a `name` it goes by its own text. Messages cite the rest."""

    pattern: Source
    name: str | None = None
    file: str | None = None
    line: int | None = None


ListLike: TypeAlias = Iterable[Source | ListItem] | Mapping[str, Source]


def read_list(file: Path, *, dna: bool = False, encoding: str | None = None) -> list[ListItem]:
    """The patterns in a file, for compile(): a line PATTERN or NAME<tab>PATTERN for each.

    With `dna`, spaces around a pattern are dropped. A file that starts with ">" is FASTA, with
    `dna` or if its extension says so. `encoding` is for one that is not in UTF-8 and has no mark.
    """
    path = encoded(file)
    shown = os.fsdecode(path)
    return [
        ListItem(source, name, shown, line)
        for source, name, line in _native.read_list(path, dna, encoding)
    ]


def _text_of(source: Source) -> str:
    text = source.pattern if isinstance(source, re.Pattern) else source
    return text.decode(errors="replace") if isinstance(text, bytes) else text


class Items:
    """A list as an immutable value, which is hashed only once however long it is."""

    __slots__ = ("items", "_hash")

    def __init__(self, patterns: ListLike) -> None:
        items: Iterable[Source | ListItem]
        if isinstance(patterns, Mapping):
            items = (ListItem(source, name) for name, source in patterns.items())
        elif isinstance(patterns, ListItem):
            items = [patterns]
        elif isinstance(patterns, Set) and not hasattr(patterns, "mapping"):
            # The first pattern wins a tie, and a set's order differs from run to run.
            items = sorted(patterns, key=repr)
        else:
            items = patterns
        self.items = tuple(items)
        for item in self.items:
            source = item.pattern if isinstance(item, ListItem) else item
            if not isinstance(source, str | bytes | re.Pattern):
                raise wrong_type("a pattern of a list", "a str, bytes or a re.Pattern", source)
        self._hash: int | None = None

    def __iter__(self) -> Iterator[Source | ListItem]:
        return iter(self.items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Items) and self.items == other.items

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(self.items)
        return self._hash

    def __repr__(self) -> str:
        shown = ", ".join(repr(item)[:200] for item in self.items[:5])
        return f"[{shown}{', ...' if len(self.items) > 5 else ''}]"

    def text(self) -> str:
        """The sources, one on each line."""
        return "\n".join(_text_of(i.pattern if isinstance(i, ListItem) else i) for i in self.items)

    def for_native(self, flags: int, options: dict[str, Any]) -> list[object]:
        """The items with the flags that go inline. The others are put in `options`."""
        has_inline_flags = bool(apply_flags("", flags, options))

        def converted(item: Source | ListItem) -> object:
            own, name, file, line = item if isinstance(item, ListItem) else (item, None, None, None)
            source = own
            if has_inline_flags or not isinstance(own, str):
                source = _with_flags(own, flags, options)
            # It only goes into messages, so the bytes of an odd path may be lost.
            if isinstance(file, str) and not file.isascii():
                file = file.encode(errors="replace").decode()
            return source, _text_of(own) if name is None else name, file or "", line

        return [
            item if type(item) is str and not has_inline_flags else converted(item)
            for item in self.items
        ]


def frozen(pattern: str | bytes | ListLike) -> str | bytes | Items:
    """An open file is iterable too, but its lines have their ends, and may have names."""
    if isinstance(pattern, str | bytes | Items):
        return pattern
    is_text = isinstance(pattern, bytearray | memoryview) or hasattr(pattern, "read")
    if is_text or not isinstance(pattern, Iterable):
        raise wrong_type("the pattern", "a str, bytes, a compiled pattern or a list", pattern)
    return Items(pattern)


def _with_flags(source: Source, flags: int, options: dict[str, Any]) -> str:
    """A re.Pattern's own re.IGNORECASE must not reach the other patterns."""
    text, all_flags = source_and_flags(source, flags, options)
    ignores_case = all_flags & ~flags & re.IGNORECASE
    return ("(?i)" if ignores_case else "") + apply_flags(text, all_flags, dict(options))
