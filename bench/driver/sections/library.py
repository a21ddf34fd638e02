"""The library's own benchmarks (bench/library), which Google Benchmark times."""

import json

from ..markdown import code, number, section, table, times
from ..settings import Settings
from ..system import BUILD, ROOT, build_regmax, call, need_packages, progress

NAMES = ["library"]

_TARGET = "regmax_library_bench"
_STEPS = {"reused": "Search, reused", "compile": "Compile", "first_search": "Compile and search"}


def report(settings: Settings) -> str:
    progress("library")
    build_regmax()  # This section measures the checkout, whatever --regmax names.
    need_packages("libbenchmark-dev", "libre2-dev")
    call("cmake", "-S", ROOT, "-B", BUILD, "-DREGMAX_BUILD_BENCHMARKS=ON")
    call("cmake", "--build", BUILD, "--target", _TARGET)
    least_time = f"--benchmark_min_time={0.02 * settings.rounds}"
    output = call(BUILD / "bench" / _TARGET, "--benchmark_format=json", least_time)
    runs = json.loads(output)["benchmarks"]
    taken = {run["name"]: run["cpu_time"] / 1e3 for run in runs}

    rows = []
    for run in runs:
        step, _, rest = run["name"].partition("/")
        if step == "reused" and rest.endswith("/regmax"):
            case = rest.removesuffix("/regmax")
            row = {"Pattern": code(run["label"])}
            for key, title in _STEPS.items():
                both = (number(taken[f"{key}/{case}/{engine}"]) for engine in ("regmax", "re2"))
                row[title] = " / ".join(both)
            rows.append(row)
    ours, cubic = taken["2000_letters/regmax"], taken["2000_letters/interval_table"]
    practicum = (
        "On 2,000 random letters with the `practicum` pattern, regmax compiles and searches in "
        f"{number(ours)} µs.\nThe cubic interval table, the usual solution, takes "
        f"{times(cubic / ours)} as long."
    )
    introduction = "Microseconds for regmax / RE2, on one line of text."
    return section("The library", introduction, table(rows), practicum)
