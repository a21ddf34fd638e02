"""Errors and warnings. The functions here are also called by the native module."""

from __future__ import annotations

import inspect
import re
import warnings
from typing import Literal, TypeAlias

ErrorKind: TypeAlias = Literal[
    "syntax",
    "unsupported",
    "argument",
    "input",
    "encoding",
    "limit",
    "state_limit",
    "memory_limit",
    "cancelled",
]
Span: TypeAlias = tuple[int, int]


class Error(Exception):
    """A bad pattern, argument or file, or a limit that was passed.

    Branch on `kind`, never on the message. If the error lies at a place in a pattern, `span` is
    its (start, end) in the characters of `pattern`; otherwise both are None.
    """

    def __init__(
        self,
        message: str,
        kind: ErrorKind = "argument",
        span: Span | None = None,
        pattern: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.kind = kind
        self.span = span
        self.pattern = pattern

    def __str__(self) -> str:
        return self.message + (f" (at position {self.span[0]})" if self.span else "")


class WrongType(Error, TypeError):
    """An argument of the wrong type, or a keyword that the function lacks."""


class Warning(UserWarning):
    """Something that may make an answer other than you expect.

    `kind` names the cause, such as "looks_like_fasta". `span` and `pattern` are as in `Error`.
    """

    def __init__(
        self, message: str, kind: str = "", span: Span | None = None, pattern: str | None = None
    ) -> None:
        super().__init__(message)
        self.kind = kind
        self.span = span
        self.pattern = pattern


def _without_flags(span: Span | None, source: str | None) -> tuple[Span | None, str | None]:
    """The place in the pattern that the user wrote."""
    if span is None or source is None:
        return None, None
    flagged = re.fullmatch(rf"(?s)\(\?[amsx]+\){re.escape(FLAGS_MARK)}(?P<own>.*)", source)
    flagged = flagged or re.fullmatch(r"(?s)(\(\?[ms]+:)\1(?P<own>.*)\)\)", source)
    if not flagged:
        return span, source
    start, end = (min(max(at - flagged.start("own"), 0), len(flagged["own"])) for at in span)
    return (start, end), flagged["own"]


# A comment that follows the inline flags which stand for re.DOTALL and its kin. JavaScript has no
# comments, so there the group that sets the flags is doubled instead.
FLAGS_MARK = "(?#flags)"


def library_error(message: str, kind: ErrorKind, span: Span | None, source: str | None) -> Error:
    return Error(message, kind, *_without_flags(span, source))


def library_warning(message: str, kind: str, span: Span | None, source: str) -> None:
    warn(Warning(message, kind, *_without_flags(span, source)))


def warn(warning: Warning) -> None:
    """Blames the first caller outside the package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith("regmax._"):
        level, frame = level + 1, frame.f_back
    warnings.warn(warning, stacklevel=level)


def wrong_type(name: str, expected: str, value: object) -> WrongType:
    return WrongType(f"{name} must be {expected}, not {type(value).__name__}")
