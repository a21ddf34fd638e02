"""Builds the peers, and finds each one's best way of reading a file.

A peer tries every feed (see peers/options.hpp) on a prefix of the input, longer and longer until
the time is long enough to trust. That also tells what the whole input would cost it.
"""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import answers, inputs
from .system import BUILD, ROOT, call, need_packages, progress
from .timing import TIME_LIMIT, Contender, DropOut, Finish, run_checked, run_unchecked
from .workloads import Workload

PEERS = ("Hyperscan", "RE2", "Oniguruma")

_PREFIX_DIVISORS = (256, 64, 16, 4, 1)
_TRUSTED_SECONDS = 0.03
# A feed within this factor of the best gets a second try, lest noise choose between them.
_CLOSE_CALL = 1.3
_OUT_OF_THE_RACE = 2
# On the first prefix of 200 MB, this allows some 600 ns a byte.
_TRIAL_SECONDS = 0.5

# regmax's options, as a peer's question and pattern. \z suits an input of one line only.
_TRANSLATIONS: dict[tuple[str, ...], tuple[str, str]] = {
    (): ("longest", "{}"),
    ("--each",): ("each", "{}"),
    ("--all",): ("all", "{}"),
    ("--at", "end"): ("longest", r"(?:{})\z"),
}


@dataclass(frozen=True)
class Trial:
    feed: str
    projected_seconds: float  # For the whole input.
    prefix: Path
    answers: dict[str, answers.Answer]  # On the prefix, by feed.


@functools.cache
def _build() -> Path:
    need_packages("g++", "make", "cmake", "pkg-config")
    need_packages("libhyperscan-dev", "libre2-dev", "libonig-dev", "libpcre2-dev")
    progress("building the peers")
    directory = BUILD / "bench-peers"
    call("cmake", "-S", ROOT / "bench/peers", "-B", directory, "-DCMAKE_BUILD_TYPE=Release")
    call("cmake", "--build", directory)
    return directory


def contender(
    peer: str, feed: str, workload: Workload, file: Path, time_limit: float = TIME_LIMIT
) -> Contender:
    question, template = _TRANSLATIONS[workload.options]
    encoding = "utf8" if workload.input in inputs.NOT_ASCII else "bytes"
    program = _build() / f"{peer.lower()}_peer"
    command = (program, question, encoding, feed, template.format(workload.pattern), file)
    return Contender(command, answers.position, time_limit=time_limit, is_peer=True)


def hyperscan_on_list(patterns: Sequence[str], file: Path) -> Contender:
    command = (_build() / "hyperscan_peer", "each", "bytes", "lines", "\n".join(patterns), file)
    return Contender(command, is_peer=True, keeps_output=True)


def _feeds(peer: str, workload: Workload) -> list[str]:
    if _TRANSLATIONS[workload.options][0] != "longest":
        return ["lines"]
    feeds = ["mmap"]
    if workload.input not in inputs.ONE_LINE:  # Its one block would be a copy of the file.
        feeds.append("blocks")
    if workload.input in inputs.SHORT_LINES:  # A long line is a block already.
        feeds.append("lines")
    if peer == "Hyperscan" and workload.input not in inputs.NOT_ASCII:
        feeds.append("stream")
    return feeds


def _try_feeds(entries: dict[str, Contender]) -> dict[str, Finish] | DropOut:
    runs = {feed: run_checked(entry) for feed, entry in entries.items()}
    finished = {feed: run for feed, run in runs.items() if isinstance(run, Finish)}
    drop_outs = [run for run in runs.values() if isinstance(run, DropOut)]
    return finished if finished else drop_outs[0]


def _fastest(entries: dict[str, Contender], runs: dict[str, Finish]) -> tuple[float, str]:
    best = min(run.seconds for run in runs.values())
    close = [feed for feed, run in runs.items() if run.seconds < _CLOSE_CALL * best]
    tries = list(runs.items())
    if len(close) > 1 and _TRUSTED_SECONDS < best < 3 * _TRUSTED_SECONDS:
        again = [(feed, run_unchecked(entries[feed])) for feed in close]
        tries += [(feed, run) for feed, run in again if isinstance(run, Finish)]
    return min((run.seconds, feed) for feed, run in tries)


def try_out(peer: str, workload: Workload, size: int) -> Trial | DropOut:
    if workload.options not in _TRANSLATIONS:
        return DropOut("n/a")
    feeds = _feeds(peer, workload)
    # Compiling the pattern does not grow with the text, so it must not be projected.
    start_up = run_unchecked(contender(peer, feeds[0], workload, inputs.text(workload.input, 0)))
    if isinstance(start_up, DropOut):
        return start_up

    limit = _TRIAL_SECONDS + 10 * start_up.seconds
    for divisor in _PREFIX_DIVISORS:
        prefix = inputs.text(workload.input, max(1, size // divisor))
        entries = {feed: contender(peer, feed, workload, prefix, limit) for feed in feeds}
        runs = _try_feeds(entries)
        if isinstance(runs, DropOut):
            return runs
        seconds, best_feed = _fastest(entries, runs)
        found = {feed: run.answer for feed, run in runs.items()}
        searching = seconds - start_up.seconds
        if searching >= max(_TRUSTED_SECONDS, start_up.seconds):
            break
        slowest = _OUT_OF_THE_RACE * seconds
        feeds = [feed for feed, run in runs.items() if feed == best_feed or run.seconds < slowest]
    return Trial(best_feed, start_up.seconds + searching * divisor, prefix, found)
