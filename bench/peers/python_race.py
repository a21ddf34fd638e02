"""Races regmax's module against `re`, `regex` and google-re2, in one process and by CPU time.

    python_race.py longest PATTERN FILE ROUNDS    the longest match in the file, held in memory
    python_race.py line PATTERN FILE ROUNDS       one call for each of the file's short lines

It prints one JSON object. driver/sections/python.py runs it, and describes the method.
"""

import functools
import importlib
import json
import os
import re
import signal
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

Span = tuple[int, int] | None
Way = Callable[[Any, bytes, bytes], Span]

regmax, regex, re2 = map(importlib.import_module, ["regmax", "regex", "re2"])

TRIAL_SIZE = 500_000
TRIAL_LIMIT = 0.3  # Seconds. What takes longer is far from the fastest.
FULL_LIMIT = 60.0
CLOSE = 1.3  # A way that is at most so many times slower in the trial also runs in full.


@functools.cache
def max_length(pattern: bytes) -> int | None:
    """A peer may stop at a match of this length, as regmax does."""
    length: int | None = regmax.info(pattern).max_length
    return length


def each_match(compile: Any, pattern: bytes, text: bytes) -> Span:
    best, length = None, -1
    for match in compile(pattern).finditer(text):
        start, end = match.span()
        if end - start > length:
            best, length = (start, end), end - start
            if length == max_length(pattern):
                break
    return best


def find_all(compile: Any, pattern: bytes, text: bytes) -> Span:
    """It has no loop in Python."""
    longest = max(compile(pattern).findall(text), key=len, default=None)
    return None if longest is None else ((start := text.find(longest)), start + len(longest))


def restart(compile: Any, pattern: bytes, text: bytes) -> Span:
    """It also finds a match that starts inside another."""
    search, best, length, start = compile(pattern).search, None, -1, 0
    while start + length < len(text) and (match := search(text, start)):
        start, end = match.span()
        if end - start > length:
            best, length = (start, end), end - start
            if length == max_length(pattern):
                break
        start += 1
    return best


_RUN = rb"(\[[^]]*\]|\(\?:\w+\)|\w)\+"


def raise_the_bar(compile: Any, pattern: bytes, text: bytes) -> Span:
    """For runs: after each match, the pattern asks for more repeats than it had."""
    units = [re.fullmatch(_RUN, part) for part in pattern.split(b"|")]
    bodies = [unit[1] for unit in units if unit]
    if len(bodies) < len(units):
        raise ValueError("the pattern is not a run")
    size = len(bodies[0]) - len("(?:)") if bodies[0].startswith(b"(") else 1
    best, start = None, 0
    while match := compile(pattern).search(text, start):
        best, start = match.span(), match.start() + 1
        count = (best[1] - best[0]) // size + 1
        if start + count * size > len(text):
            break
        pattern = b"|".join(b"%s%s{%d,}" % (body, body, count - 1) for body in bodies)
    return best


def _compile_re2(pattern: bytes) -> Any:
    options = re2.Options()
    options.longest_match, options.log_errors = True, False
    options.encoding = re2.Options.Encoding.LATIN1
    return re2.compile(pattern, options)


ENGINES = {"re": re.compile, "regex": regex.compile, "re2": _compile_re2}
WAYS: list[Way] = [each_match, find_all, restart, raise_the_bar]


def timed(call: Callable[[], Span], limit: float) -> tuple[float, Span] | None:
    """In a child, since an engine may not heed signals. None if it fails or passes the limit."""
    reading, writing = os.pipe()
    if os.fork() == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, limit)
            # While that timer runs, the process's clock may move only in ticks.
            started = time.thread_time()
            span = call()
            os.write(writing, json.dumps([time.thread_time() - started, span]).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading) as pipe:
        output = pipe.read()
    os.wait()
    if not output:
        return None
    seconds, span = json.loads(output)
    return seconds, (span[0], span[1]) if span else None


def with_regmax(pattern: bytes, text: bytes) -> Span:
    match = regmax.Pattern(pattern).longest(text)  # Not from the cache, so it starts cold.
    return (match.start, match.end) if match else None


def best_time(call: Callable[[], object], rounds: int) -> float:
    times = []
    for _ in range(rounds):
        started = time.process_time()
        call()
        times.append(time.process_time() - started)
    return min(times)


def race_longest(source: str, text: bytes, rounds: int) -> dict[str, object]:
    pattern = re.sub(r"\((?!\?)", "(?:", source).encode()  # Captures would slow the peers.
    max_length(pattern)  # The peers get it for free.
    head = text[:TRIAL_SIZE]
    trials = []
    for engine, compile in ENGINES.items():
        for way in WAYS:
            trial = timed(functools.partial(way, compile, pattern, head), TRIAL_LIMIT)
            if trial and trial[1] == with_regmax(pattern, head):
                trials.append((trial[0], engine, way))

    expected = with_regmax(pattern, text)
    finishes: list[tuple[float, float, str]] = []
    for trial_seconds, engine, way in sorted(trials, key=lambda trial: trial[0]):
        if finishes and trial_seconds > CLOSE * finishes[0][1]:
            break
        full = timed(functools.partial(way, ENGINES[engine], pattern, text), FULL_LIMIT)
        if full and full[1] == expected:
            finishes.append((full[0], trial_seconds, f"{engine}, {way.__name__}"))
    if not finishes:
        sys.exit(f"no peer gave regmax's answer for {source} in time")
    seconds, _, name = min(finishes)
    ours = best_time(functools.partial(with_regmax, pattern, text), rounds)
    return {"regmax": ours, "peer": seconds, "name": name.replace("_", " ")}


def race_lines(source: str, text: bytes, rounds: int) -> dict[str, object]:
    lines = [line for line in text.decode(errors="replace").split("\n") if 20 <= len(line) <= 100]
    lines = lines[:20_000]
    calls = {"regmax": regmax.compile(source).longest, "peer": re.compile(source).search}
    if any(bool(calls["regmax"](line)) != bool(calls["peer"](line)) for line in lines):
        sys.exit(f"regmax and re differ on which lines match {source}")

    def run(call: Callable[[str], object]) -> None:
        for line in lines:
            call(line)

    times: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(rounds):
        for name, call in calls.items():
            times[name].append(best_time(functools.partial(run, call), 1) / len(lines))
    return {name: min(seconds) for name, seconds in times.items()}


if __name__ == "__main__":
    kind, source, file, count = sys.argv[1:]
    race = {"longest": race_longest, "line": race_lines}[kind]
    print(json.dumps(race(source, Path(file).read_bytes(), int(count))))
