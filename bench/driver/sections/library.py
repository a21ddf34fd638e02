"""The library's own benchmarks (bench/library), as Google Benchmark prints them."""

from ..markdown import section
from ..settings import Settings
from ..system import BUILD, ROOT, build_regmax, call, need_packages, progress

NAMES = ["library"]

_TARGET = "regmax_library_bench"


def report(settings: Settings) -> str:
    progress("library")
    build_regmax()  # This section measures the checkout, whatever --regmax names.
    need_packages("libbenchmark-dev", "libre2-dev")
    call("cmake", "-S", ROOT, "-B", BUILD, "-DREGMAX_BUILD_BENCHMARKS=ON")
    call("cmake", "--build", BUILD, "--target", _TARGET)
    output = call(BUILD / "bench" / _TARGET).rstrip()
    return section("Library", f"The output of `build/bench/{_TARGET}`.", f"```\n{output}\n```")
