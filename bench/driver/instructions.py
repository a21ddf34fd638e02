"""Counts instructions, which show a kernel's cost even where it hides behind memory."""

import functools
import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import inputs
from .settings import Settings
from .system import Failure, need_packages, progress
from .workloads import Workload

# Valgrind is some twenty times slower than the processor, so it gets only this share of an input.
_VALGRIND_DIVISOR = 8

_PERF = ("perf", "stat", "-x,", "-e", "instructions:u")
_VALGRIND = ("valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null")
_COUNT = re.compile(r"^(\d+),,instructions|I +refs: +([\d,]+)", re.MULTILINE)


def _count(*command: str | Path) -> int | None:
    environment = {**os.environ, "REGMAX_VECTOR": "avx2"}
    done = subprocess.run(
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        env=environment,
        text=True,
        check=False,
    )
    found = _COUNT.search(done.stderr)
    if not found or done.returncode not in (0, 1):
        return None
    return int(found[1] or found[2].replace(",", ""))


@functools.cache
def _has_perf() -> bool:
    """Virtual machines often hide the processor's counters."""
    return bool(shutil.which("perf") and _count(*_PERF, "true"))


def legend() -> str:
    tool = "perf" if _has_perf() else f"Valgrind, on the first 1/{_VALGRIND_DIVISOR} of the input"
    return f"Instructions are per byte, in user space, with AVX2 and without start-up, by {tool}."


def per_byte(settings: Settings, workloads: Iterable[Workload]) -> dict[str, float]:
    progress("counting instructions")
    if not _has_perf():
        need_packages("valgrind")
    counter, divisor = (_PERF, 1) if _has_perf() else (_VALGRIND, _VALGRIND_DIVISOR)

    def count(workload: Workload, file: Path) -> int:
        total = _count(*counter, *settings.longest(workload, [file]).command)
        if total is None:
            raise Failure(f"{counter[0]} could not count the instructions of {workload.name}")
        return total

    files = {
        each: inputs.text(each.input, settings.size(each) // divisor + 1) for each in workloads
    }
    first = next(iter(files))
    start_up = count(first, inputs.text(first.input, 0))
    # Unlike times, counts do not suffer from sharing the machine.
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        totals = list(pool.map(count, files, files.values()))
    return {
        workload.name: (total - start_up) / file.stat().st_size
        for (workload, file), total in zip(files.items(), totals, strict=True)
    }
