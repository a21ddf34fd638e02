"""What a search of files yields."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

_EXTRAS = ("score", "edits", "name")


class _Fields(NamedTuple):
    length: int | None
    start: int | None
    end: int | None
    text: str | None  # None past a million characters.
    file: str
    line: int | None  # From 1, if the records are lines.
    record: str | None  # The id, if the records are sequences.
    strand: Literal["+", "-"] | None  # With dna=True.
    mismatches: int | None


class FileResult(_Fields):
    """A match in a file. `start` and `end` count characters from the start of its record.

    With each=True, a record that has no match has only its `file`, `line` and `record`. With
    separately=True, a pattern that has none in any file has only its `name`, and `file` is empty.

    It unpacks into nine values. `score`, `edits` and `name` are attributes beside them.
    """

    score: int | None = None  # These two are None without a penalty.
    edits: int | None = None
    name: str | None = None  # Of the pattern, in a list.

    def __new__(cls, *values: Any, **fields: Any) -> FileResult:
        extras = [fields.pop(key, None) for key in _EXTRAS]
        return with_extras(super().__new__(cls, *values, **fields), *extras)

    def span(self) -> tuple[int, int] | None:
        """(start, end), or None if the record has no match."""
        return None if self.start is None or self.end is None else (self.start, self.end)

    def _asdict(self) -> dict[str, Any]:
        return super()._asdict() | {key: getattr(self, key) for key in _EXTRAS}

    def _replace(self, /, **fields: Any) -> FileResult:
        extras = [fields.pop(key, getattr(self, key)) for key in _EXTRAS]
        return with_extras(super()._replace(**fields), *extras)

    __replace__ = _replace

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"cannot set {name!r} of a FileResult")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, FileResult) and vars(self) != vars(other):
            return False
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = _Fields.__hash__

    def __repr__(self) -> str:
        extras = "".join(f", {key}={value!r}" for key, value in vars(self).items())
        return f"{super().__repr__()[:-1]}{extras})"


def with_extras(result: FileResult, *extras: object) -> FileResult:
    """Most results have none, and so need no dictionary."""
    for key, value in zip(_EXTRAS, extras, strict=True):
        if value is not None:
            vars(result)[key] = value
    return result
