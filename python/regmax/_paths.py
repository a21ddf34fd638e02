"""The names of files."""

from __future__ import annotations

import os
from typing import TypeAlias

from ._errors import Error, wrong_type

Path: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]


def encoded(path: Path) -> bytes:
    try:
        name = os.fsencode(path)
    except TypeError:
        raise wrong_type("a file", "a path", path) from None
    except UnicodeEncodeError:
        raise Error(f"{path!r} cannot be the name of a file") from None
    if b"\0" in name:
        raise Error(f"{path!r} cannot be the name of a file")
    return name
