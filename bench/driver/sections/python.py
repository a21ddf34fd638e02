"""The Python module beside `re`, `regex` and google-re2 (bench/peers/python_race.py)."""

import json
import statistics
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import inputs
from ..markdown import number, section, table, times
from ..settings import Settings
from ..system import BUILD, ROOT, call, progress
from ..workloads import WORKLOADS, Workload

_LONG = [
    replace(workload, name=f"{workload.name}-python", megabytes=50)
    for workload in WORKLOADS.values()
    # That one has a match at every fourth byte, and would only time a loop in Python.
    if workload.name != "many-states"
]
_SHORT = [
    replace(workload, name=workload.name.replace("-python", "-line"), megabytes=2)
    for workload in _LONG
    if workload.input == "english"
]
NAMES = [workload.name for workload in _LONG + _SHORT]

_PYTHON = BUILD / "python-env/bin/python"

_BUILD_MODULE = """set -e
source scripts/build.sh
source scripts/python-env.sh
need_packages "${BUILD_PACKAGES[@]}"
python_env bench
configure build -DREGMAX_BUILD_PYTHON=ON -DPython_EXECUTABLE="$PYTHON_ENV/bin/python"
build build --target regmax_python
"""

_LONG_METHOD = """The longest match in a `bytes` object, compiling included, in milliseconds of CPU
time. Each of `re`, `regex` and google-re2 tries four ways on a prefix: `finditer`; `findall` and
`max`; a restart after the start of each match; and, for a run, a pattern that asks for more repeats
after each match. They stop at a match as long as the pattern allows. Those that are about the
fastest run in full, and the best that gives regmax's span is shown."""

_SHORT_METHOD = """One call of a compiled pattern's `longest`, and of `re.Pattern.search`, on each
English line of 20 to 100 characters: nanoseconds of CPU time a call, the loop included. `re` stops
at the first match, and regmax reads the whole line."""


def _race(settings: Settings, kind: str, workload: Workload) -> Any:
    progress(workload.name)
    file: Path = inputs.text(workload.input, settings.size(workload))
    program = ROOT / "bench/peers/python_race.py"
    arguments = [kind, workload.pattern, str(file), str(settings.rounds)]
    return json.loads(call("env", f"PYTHONPATH={BUILD / 'python'}", _PYTHON, program, *arguments))


def _with_mean(rows: list[dict[str, str]], column: str, ratios: list[float]) -> str:
    for row, ratio in zip(rows, ratios):
        row[column] = times(ratio)
    mean = times(statistics.geometric_mean(ratios))
    return table([*rows, {"Workload": "geometric mean", column: mean}])


def _long_texts(settings: Settings, workloads: list[Workload]) -> str:
    results = [_race(settings, "longest", workload) for workload in workloads]
    rows = [
        {
            "Workload": workload.name,
            "regmax": number(result["regmax"] * 1e3),
            "Best peer": number(result["peer"] * 1e3),
        }
        | ({"Its way": result["name"]} if settings.with_details else {})
        for workload, result in zip(workloads, results)
    ]
    ratios = [result["peer"] / result["regmax"] for result in results]
    return section("Python: long texts", _LONG_METHOD, _with_mean(rows, "Speed-up", ratios))


def _short_lines(settings: Settings, workloads: list[Workload]) -> str:
    results = [_race(settings, "line", workload) for workload in workloads]
    rows = [
        {
            "Workload": workload.name,
            "regmax": number(result["regmax"] * 1e9),
            "re": number(result["peer"] * 1e9),
        }
        for workload, result in zip(workloads, results)
    ]
    ratios = [result["regmax"] / result["peer"] for result in results]
    return section("Python: short lines", _SHORT_METHOD, _with_mean(rows, "regmax / re", ratios))


def report(settings: Settings) -> str:
    call(
        "bash", "-c", _BUILD_MODULE
    )  # This section measures the checkout, whatever --regmax names.
    parts = [(_long_texts, settings.chosen(_LONG)), (_short_lines, settings.chosen(_SHORT))]
    return "\n\n".join(part(settings, workloads) for part, workloads in parts if workloads)
