"""Searches of files."""

from __future__ import annotations

import atexit
from collections.abc import Callable, Generator, Iterable
from typing import Literal

from . import _native
from ._errors import Error, wrong_type
from ._file_result import FileResult as FileResult
from ._file_result import with_extras
from ._options import Options, Unpack
from ._paths import Path, encoded
from ._pattern import PatternLike, compiled

# The threads of a search must end before the library's own data goes.
_running: set[_native.FileSearch] = set()


@atexit.register
def _stop_all() -> None:
    for search in list(_running):
        search.close()


def _results(
    search: _native.FileSearch, on_error: Callable[[Error], object] | None
) -> Generator[FileResult, None, None]:
    _running.add(search)
    try:
        while (event := search.next()) is not None:
            if not isinstance(event, Error):
                result = FileResult._make(event[:9])
                yield result if len(event) == 9 else with_extras(result, *event[9:])
            elif on_error is None:
                raise event
            else:
                on_error(event)
    finally:
        search.close()
        _running.discard(search)


def search_files(
    pattern: PatternLike,
    files: Path | Iterable[Path],
    flags: int = 0,
    *,
    each: bool = False,
    all: bool = False,
    top: int | None = None,
    records: Literal["lines", "file", "fasta", "fastq", "genbank", "embl"] | None = None,
    encoding: str | None = None,
    threads: int | None = None,
    on_error: Callable[[Error], object] | None = None,
    skip_binary: bool = False,
    **options: Unpack[Options],
) -> Generator[FileResult, None, None]:
    """Yields the longest match of all the files or folders, if there is one.

    Files may be compressed with gzip, xz, bzip2 or zstd. Nothing is read before the first result
    is asked for, and dropping or closing the iterator ends the search. Relative paths start from
    the working folder at the time of this call.

        each: Yield one result for every record, matched or not.
        all: Yield every maximal match, in text order.
        top: Yield so many of the longest maximal matches, longest first.
        records: What no match crosses. Default: by the file's extension, else lines.
        encoding: Of files without a byte-order mark. Default: UTF-8.
        threads: Default: all cores. The results never depend on it.
        on_error: Is passed the Error of a file that cannot be read, and the search goes on.
            Without it, the Error is raised.
        skip_binary: Pass over the binary files among `files`, as in a folder.

    The other options are those of compile().
    """
    if on_error is not None and not callable(on_error):
        raise wrong_type("on_error", "a function", on_error)
    # An open file is iterable too, but its lines are not paths.
    if isinstance(files, str | bytes) or not isinstance(files, Iterable) or hasattr(files, "read"):
        paths = [encoded(files)]  # type: ignore[arg-type]
    else:
        paths = [encoded(file) for file in files]
    reading = dict(each=each, all=all, top=top, records=records, encoding=encoding, threads=threads)
    reading["skip_binary"] = skip_binary
    return _results(_native.FileSearch(compiled(pattern, flags, options), paths, reading), on_error)
