"""The patterns and flags of `re`, in the terms of the library."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, TypeAlias

from . import _native
from ._errors import FLAGS_MARK, Error

Source: TypeAlias = str | bytes | re.Pattern[str] | re.Pattern[bytes]

_LETTERS = {re.ASCII: "a", re.MULTILINE: "m", re.DOTALL: "s", re.VERBOSE: "x"}
_KNOWN = int(re.IGNORECASE | re.UNICODE) | sum(_LETTERS)

# The inline flags that each syntax can take for a whole pattern. Three are ASCII anyway.
_INLINE = {"python": "amsx", "regex": "msx", "pcre": "msx", "javascript": "ms"}


def _is_course_file(source: str) -> bool:
    """A DOA or JFLAP file is known by its start, and has nothing for inline flags to change."""
    if re.match(r"\ufeff?[ \t\r\n]*<(\?xml version=|structure)", source):
        return "<structure" in source and ("<type>" in source or ' type="' in source)
    return bool(re.match(r"DOA:[ \t]*v1[ \t]*[\r\n]", source))


def decoded(source: bytes) -> str:
    """A pattern of bytes is UTF-8, as the texts are."""
    try:
        text = source.decode()
    except UnicodeDecodeError as error:
        raise Error(f"the pattern is not UTF-8 at byte {error.start}", "encoding") from None
    for escape in re.finditer(r"(?s)\\(?:(x[89a-fA-F][0-9a-fA-F]|[23][0-7][0-7])|.)", text):
        if escape[1]:
            message = f"the byte {escape[0]} cannot be matched, as a text is read as UTF-8"
            raise Error(
                f"{message}; in a str pattern it is a character", "unsupported", escape.span(), text
            )
    return text


def unwrapped(source: Source, flags: int, options: Mapping[str, Any]) -> tuple[str | bytes, int]:
    """Adds the flags of a re.Pattern to `flags`."""
    if not isinstance(source, re.Pattern):
        return source, flags
    if options.get("rpn") or options.get("syntax", "python") != "python":
        raise Error("a compiled re.Pattern has the syntax 'python'")
    return source.pattern, source.flags & ~re.UNICODE | flags


def source_and_flags(source: Source, flags: int, options: Mapping[str, Any]) -> tuple[str, int]:
    """Also decodes bytes, whose classes are ASCII."""
    text, flags = unwrapped(source, flags, options)
    if isinstance(text, str):
        return text, flags
    is_unicode = flags & re.UNICODE or options.get("unicode")
    return decoded(text), flags if is_unicode else flags | re.ASCII


def apply_flags(source: str, flags: int, options: dict[str, Any]) -> str:
    """Returns the source with the flags that go inline, and puts the others in `options`."""
    if unknown := int(flags) & ~_KNOWN:
        shown = repr(re.RegexFlag(unknown)) if unknown > 0 else flags
        raise Error(f"the flag {shown} is not supported", "unsupported")
    if flags & re.ASCII and (flags & re.UNICODE or options.get("unicode")):
        raise Error("re.ASCII excludes re.UNICODE and unicode=True")

    syntax = options.get("syntax") or "python"
    if flags & re.IGNORECASE:
        options["ignore_case"] = True
    if flags & re.UNICODE and syntax != "python":
        options["unicode"] = True
    letters = ""
    for flag, letter in _LETTERS.items():
        if flags & flag and letter in _INLINE.get(str(syntax), ""):
            letters += letter
        elif flags & flag and flag != re.ASCII:
            raise Error(f"{flag!r} is not supported with syntax={syntax!r}", "unsupported")
    if not letters or _is_course_file(source):
        return source
    if syntax != "javascript":
        return f"(?{letters}){FLAGS_MARK}{source}"
    # JavaScript sets flags only for a group, which would hide a fault such as that of "a)(b".
    _native.Pattern(source, options)
    return f"(?{letters}:(?{letters}:{source}))"
