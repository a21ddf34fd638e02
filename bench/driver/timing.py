"""Times whole processes, and checks that they agree."""

import os
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from . import answers
from .system import Failure

TIME_LIMIT = 60.0
# A contender sits out the remaining rounds once it has used this many seconds for each round asked.
_SECONDS_PER_ROUND = 0.1
_LEAST_ROUNDS = 3  # Except for a peer.
_EXIT_REFUSED = 3  # kExitRefused in peers/peer.hpp.


@dataclass(frozen=True)
class Contender:
    command: Sequence[str | Path]
    reader: answers.Reader | None = None  # None for a yardstick, such as dd.
    environment: Mapping[str, str] = field(default_factory=dict)
    time_limit: float = TIME_LIMIT
    is_peer: bool = False  # A peer may refuse or time out; from others that is a failure.
    input: Path = Path(os.devnull)
    keeps_output: bool = False  # ugrep does no work for /dev/null.
    may_refuse: bool = False  # Any failure of this peer counts as a refusal.


@dataclass(frozen=True)
class Finish:
    seconds: float
    answer: answers.Answer = field(default_factory=dict)


@dataclass(frozen=True)
class DropOut:
    reason: str


def _time(contender: Contender, output: IO[bytes] | int, log: IO[bytes]) -> tuple[float, int]:
    """The seconds taken and the exit status."""
    environment = {**os.environ, **contender.environment}
    with contender.input.open("rb") as source:
        started = time.perf_counter()
        process = subprocess.Popen(
            contender.command, stdin=source, stdout=output, stderr=log, env=environment
        )
    # Popen's own time-out polls, which would round the time up.
    watchdog = threading.Timer(contender.time_limit, process.kill)
    watchdog.start()
    try:
        process.wait()
        seconds = time.perf_counter() - started
    finally:
        watchdog.cancel()
        process.kill()
    return seconds, process.returncode


def _execute(contender: Contender, output: IO[bytes] | int) -> float | DropOut:
    with tempfile.TemporaryFile() as log:
        seconds, status = _time(contender, output, log)
        log.seek(0)
        errors = log.read()

    timed_out = seconds >= contender.time_limit
    refuses = status == _EXIT_REFUSED or (contender.may_refuse and status != 0)
    if contender.is_peer and (timed_out or refuses):
        return DropOut("time-out" if timed_out else "refused")
    # Status 1 is regmax's "no match"; from a yardstick it is an error.
    if timed_out or status not in ((0, 1) if contender.reader else (0,)):
        what = "timed out" if timed_out else f"exited with {status}"
        command = " ".join(map(str, contender.command))
        raise Failure(f"{command:.300} {what}\n{errors.decode(errors='replace')}".rstrip())
    return seconds


def run_checked(contender: Contender) -> Finish | DropOut:
    """One run, with its answer."""
    if contender.reader is None:
        return run_unchecked(contender)
    with tempfile.TemporaryFile() as output:
        seconds = _execute(contender, output)
        if isinstance(seconds, DropOut):
            return seconds
        output.seek(0)
        return Finish(seconds, contender.reader(output.read()))


def run_unchecked(contender: Contender) -> Finish | DropOut:
    """One run, whose output is not read."""
    with tempfile.TemporaryFile() as output:
        seconds = _execute(contender, output if contender.keeps_output else subprocess.DEVNULL)
    return seconds if isinstance(seconds, DropOut) else Finish(seconds)


def race(subject: str, contenders: Mapping[str, Contender], rounds: int) -> dict[str, Finish]:
    """The median time of each contender that did not drop out.

    A first round warms the cache and compares the answers. In the others the contenders
    take turns, so that a busy spell of the machine falls on them all.
    """
    first = {name: run_checked(contender) for name, contender in contenders.items()}
    found = {name: run.answer for name, run in first.items() if isinstance(run, Finish)}
    answers.require_equal(subject, {name: answer for name, answer in found.items() if answer})

    least = min(rounds, _LEAST_ROUNDS)
    budget = rounds * _SECONDS_PER_ROUND
    times: dict[str, list[float]] = {name: [] for name in found}
    for name, run in first.items():
        # Peers come last, so the cache was warm for them, and a slow one is dear to repeat.
        if contenders[name].is_peer and isinstance(run, Finish) and run.seconds >= budget:
            times[name].append(run.seconds)
    for _ in range(rounds):
        for name, seconds in times.items():
            if sum(seconds) < budget or (len(seconds) < least and not contenders[name].is_peer):
                run = run_unchecked(contenders[name])
                limit = contenders[name].time_limit
                seconds.append(run.seconds if isinstance(run, Finish) else limit)
    return {name: Finish(statistics.median(times[name]), found[name]) for name in found}
