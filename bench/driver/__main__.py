"""Measures regmax beside Hyperscan, RE2, Oniguruma and `wc -l`, and fails if answers differ.

Installs what it needs, builds regmax and the peers, and makes the inputs (about 2 GB, kept in
build/bench-data). The report is Markdown, on standard output and in build/bench-report.md.

Times are of whole processes, on a warm cache. A first round compares length, start and line; then
the contenders take turns, and each gets its median. Slow ones run fewer rounds. Real texts are
repeated so that start-up does not count; regmax, which skips more once it has a long match, then
has its best match from the first copy. A peer tries each way of reading the file on a prefix, and
races with its fastest; it works on bytes unless the text needs UTF-8.
"""

import argparse
import math
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

from .sections import cliffs, compressed, fasta, library, main, threads
from .settings import Settings
from .system import BUILD, Failure, build_regmax, call, hardware, progress

_SECTIONS = {
    "main": (main.NAMES, main.report),
    "threads": (threads.NAMES, threads.report),
    "fasta": (fasta.NAMES, fasta.report),
    "gzip": (compressed.NAMES, compressed.report),
    "cliffs": (cliffs.NAMES, cliffs.report),
    "library": (library.NAMES, library.report),
}

_EXAMPLES = """examples:
  bench/run                          everything
  bench/run main --chart speed.svg   the main table, and its chart
  bench/run --no-peers cag word      two workloads, quickly
"""


def _parser() -> argparse.ArgumentParser:
    listing = "\n".join(
        textwrap.fill(
            " ".join(names),
            width=100,
            initial_indent=f"  {section:9}",
            subsequent_indent=" " * 11,
            break_on_hyphens=False,
        )
        for section, (names, _) in _SECTIONS.items()
    )
    parser = argparse.ArgumentParser(
        prog="bench/run",
        description=__doc__,
        epilog=f"sections and their workloads:\n{listing}\n\n{_EXAMPLES}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="sections or workloads to run (default: all)")
    add("--regmax", type=Path, metavar="PATH", help="measure this binary instead of building one")
    add("--no-peers", action="store_true", help="run only regmax and the yardsticks")
    add("--scale", type=float, default=1.0, metavar="X", help="multiply the inputs' sizes by X")
    add("--rounds", type=int, default=7, metavar="N", help="timed rounds (default: %(default)s)")
    add("--chart", type=Path, metavar="FILE.svg", help="draw the main table's speed-ups")
    return parser


def _settings() -> Settings:
    parser = _parser()
    arguments = parser.parse_args()
    meanings = {row: [row] for names, _ in _SECTIONS.values() for row in names}
    meanings |= {section: names for section, (names, _) in _SECTIONS.items()}
    if unknown := [name for name in arguments.names if name not in meanings]:
        parser.error(f"no section or workload named {unknown[0]}; --help lists them")
    rows = frozenset(row for name in arguments.names or _SECTIONS for row in meanings[name])
    if not 0 < arguments.scale < math.inf or arguments.rounds < 1:
        parser.error("--scale and --rounds must be positive")
    if arguments.chart and (arguments.no_peers or rows.isdisjoint(main.NAMES)):
        parser.error("--chart needs the peers and a workload of the main section")
    if arguments.chart and not arguments.chart.parent.is_dir():
        parser.error(f"--chart: no directory {arguments.chart.parent}")
    return Settings(
        regmax=arguments.regmax.absolute() if arguments.regmax else build_regmax(),
        rows=rows,
        scale=arguments.scale,
        rounds=arguments.rounds,
        with_peers=not arguments.no_peers,
        chart=arguments.chart,
    )


def _report(settings: Settings) -> Iterator[str]:
    yield f"# Benchmark\n\n{call(settings.regmax, '--version').strip()} on {hardware()}."
    for names, report in _SECTIONS.values():
        if not settings.rows.isdisjoint(names):
            yield report(settings)


def _run() -> int:
    try:
        parts = []
        for part in _report(_settings()):
            print(part, end="\n\n", flush=True)
            parts.append(part)
        BUILD.mkdir(exist_ok=True)
        (BUILD / "bench-report.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
    except (Failure, OSError) as failure:
        progress(f"error: {failure}")
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(_run())
