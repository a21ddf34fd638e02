"""Measures regmax beside a plain read and other tools, and fails if answers differ.

Installs what it needs, builds regmax and the peers, and makes the inputs (about 4 GB, kept in
build/bench-data). The report is Markdown, on standard output and in build/bench-report.md. A run
with no arguments also rewrites the tables of docs/performance.md and the README's chart.

Times are of whole processes, on a warm cache. A first round compares length, start and line; then
the contenders take turns, and each gets its median. Slow ones run fewer rounds. A peer tries each
way of reading the file on a prefix, and races with its fastest; it works on bytes unless the text
needs UTF-8. docs/performance.md has the rest of the method.
"""

import argparse
import math
import sys
import textwrap
import time
from dataclasses import replace
from pathlib import Path

from . import chart, manual
from .sections import (
    audit,
    cliffs,
    compressed,
    fasta,
    kinds,
    language,
    library,
    listing,
    lists,
    lookaround,
    main,
    practicum,
    python,
    scores,
    sequences,
    startup,
    sweep,
    threads,
)
from .settings import Settings
from .system import BUILD, Failure, build_regmax, call, hardware, progress, vectors

_SECTIONS = {
    "real": (main.REAL_NAMES, main.report_real),
    "main": (main.NAMES, main.report),
    "cliffs": (cliffs.NAMES, cliffs.report),
    "kinds": (kinds.NAMES, kinds.report),
    "sweep": (sweep.NAMES, sweep.report),
    "lookaround": (lookaround.NAMES, lookaround.report),
    "sequences": (sequences.NAMES, sequences.report),
    "scores": (scores.NAMES, scores.report),
    "listing": (listing.NAMES, listing.report),
    "lists": (lists.NAMES, lists.report),
    "threads": (threads.NAMES, threads.report),
    "fasta": (fasta.NAMES, fasta.report),
    "gzip": (compressed.NAMES, compressed.report),
    "startup": (startup.NAMES, startup.report),
    "language": (language.NAMES, language.report),
    "audit": (audit.NAMES, audit.report),
    "tasks": (practicum.NAMES, practicum.report),
    "library": (library.NAMES, library.report),
    "python": (python.NAMES, python.report),
}

# Without --details, the other sections measure only the processor's best vectors.
_WITH_OTHER_VECTORS = {"real", "main", "cliffs", "scores", "listing"}

_EXAMPLES = """examples:
  bench/run                          everything, and the manual's tables
  bench/run threads --write          one table, also into the manual
  bench/run main --chart speed.svg   the main table, and its chart
  bench/run --no-peers cag word      two workloads, quickly
"""


def _parser() -> argparse.ArgumentParser:
    listing = "\n".join(
        textwrap.fill(
            " ".join(names),
            width=100,
            initial_indent=f"  {section:11}",
            subsequent_indent=" " * 13,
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
    add("--details", action="store_true", help="add each peer's time, instructions and more AVX2")
    add("--scale", type=float, default=1.0, metavar="X", help="multiply the inputs' sizes by X")
    add("--rounds", type=int, default=5, metavar="N", help="timed rounds (default: %(default)s)")
    add("--chart", type=Path, metavar="FILE.svg", help="draw the speed-ups of main and real")
    add("--write", action="store_true", help="put the tables made into docs/performance.md")
    add(
        "--sweep",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="take the sweep's patterns from this file, one a line (default: from Pygments)",
    )
    add(
        "--beside",
        default="avx2",
        metavar="VECTORS",
        help="measure these too, if the processor has better (default: %(default)s)",
    )
    return parser


def _settings(parser: argparse.ArgumentParser, arguments: argparse.Namespace) -> Settings:
    meanings = {row: [row] for names, _ in _SECTIONS.values() for row in names}
    meanings |= {section: list(names) for section, (names, _) in _SECTIONS.items()}
    if unknown := [name for name in arguments.names if name not in meanings]:
        parser.error(f"no section or workload named {unknown[0]}; --help lists them")
    rows = frozenset(row for name in arguments.names or _SECTIONS for row in meanings[name])
    if not 0 < arguments.scale < math.inf or arguments.rounds < 1:
        parser.error("--scale and --rounds must be positive")
    if arguments.chart and (arguments.no_peers or rows.isdisjoint(main.NAMES + main.REAL_NAMES)):
        parser.error("--chart needs the peers, and a workload of the section main or real")
    if arguments.chart and not arguments.chart.parent.is_dir():
        parser.error(f"--chart: no directory {arguments.chart.parent}")
    regmax = arguments.regmax.absolute() if arguments.regmax else build_regmax()
    best, other = vectors(regmax), vectors(regmax, arguments.beside)
    return Settings(
        regmax=regmax,
        rows=rows,
        scale=arguments.scale,
        rounds=arguments.rounds,
        with_peers=not arguments.no_peers,
        with_details=arguments.details,
        sweep_files=arguments.sweep,
        best_vectors=best,
        other_vectors=other if other != best else None,
    )


def _machine(settings: Settings) -> str:
    best, other = settings.best_vectors.upper(), (settings.other_vectors or "").upper()
    figures = (
        f"Figures marked ({other}) are with those instead" if other else "All figures use them"
    )
    version = call(settings.regmax, "--version").strip()
    return textwrap.fill(
        f"{version} on {hardware()}, whose best vectors are {best}. {figures}.", 100
    )


def _run(settings: Settings, writes: bool, is_whole: bool, chart_file: Path | None) -> int:
    """A section that fails does not cost the others their results."""
    parts = ["# Benchmark"]

    def publish(name: str, part: str, to_manual: bool) -> None:
        print(part, end="\n\n", flush=True)
        parts.append(part)
        BUILD.mkdir(exist_ok=True)
        (BUILD / "bench-report.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
        if to_manual:
            manual.put(name, part)

    status = 0
    publish("machine", _machine(settings), writes and is_whole)
    for name, (names, report) in _SECTIONS.items():
        if settings.rows.isdisjoint(names):
            continue
        started = time.monotonic()
        has_others = settings.with_details or name in _WITH_OTHER_VECTORS
        own = settings if has_others else replace(settings, other_vectors=None)
        try:
            publish(name, report(own), writes)
        except (Failure, OSError) as failure:
            progress(f"error: {failure}")
            status = 1
        progress(f"{name} took {time.monotonic() - started:.0f} s")
    if settings.scoreboard.rows:
        publish("targets", settings.scoreboard.report(), to_manual=False)
    if chart_file and settings.chart:
        chart_file.write_text(chart.draw(settings.chart, settings.best_vectors), encoding="utf-8")
    return status


def _main() -> int:
    parser = _parser()
    arguments = parser.parse_args()
    writes, is_whole = arguments.write or len(sys.argv) == 1, not arguments.names
    chart_file = arguments.chart or (manual.CHART if writes and is_whole else None)
    try:
        return _run(_settings(parser, arguments), writes, is_whole, chart_file)
    except (Failure, OSError) as failure:
        progress(f"error: {failure}")
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(_main())
