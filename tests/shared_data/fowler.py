#!/usr/bin/env python3
"""Checks regmax against Glenn Fowler's POSIX regex tests:  fowler.py BINARY SHARED_FOLDER

A row's first span is the leftmost-longest match, which is the first maximal match.
"""

import json
import re
import subprocess
import sys
from pathlib import Path


def extended_rows(path):
    """The rows for extended syntax: flags, pattern, text, outcome and any mark."""
    pattern = None
    for line in path.read_text(encoding="utf-8").splitlines():
        fields = re.split("\t+", line)
        if len(fields) < 4 or line.startswith(("#", "NOTE")):
            continue
        flags = fields[0].rpartition(":")[2]
        pattern = pattern if fields[1] == "SAME" else fields[1]
        text = "" if fields[2] == "NULL" else fields[2]
        if "$" in flags:
            text = text.encode().decode("unicode_escape")
        if "E" in flags:
            yield flags, pattern, text, fields[3], len(fields) > 4


def first_span(binary, flags, pattern, text):
    options = ["--json", "--all", "--min-length=0", "--syntax=regex"] + ["-i"] * ("i" in flags)
    run = subprocess.run([binary, "longest", *options, "-t", text, "--", pattern],
                         capture_output=True, timeout=60)
    if run.returncode != 0:
        return {1: "NOMATCH", 2: "error"}[run.returncode]
    first = json.loads(run.stdout.splitlines()[0])
    return first["start"], first["end"]


def agrees(got, outcome, edited):
    if not outcome.startswith("("):
        return got == ("NOMATCH" if outcome == "NOMATCH" else "error")
    start, end = map(int, re.match(r"\((\d+),(\d+)\)", outcome).groups())
    # An edited row gives the leftmost-first match, which may end sooner.
    return got == (start, end) or (edited and got[0] == start and got[1] > end)


def main(binary, shared):
    paths = sorted((Path(shared) / "data" / "fowler").glob("*.dat"))
    rows = [row for path in paths for row in extended_rows(path)]
    faults = 0
    for flags, pattern, text, outcome, edited in rows:
        got = first_span(binary, flags, pattern, text)
        if not agrees(got, outcome, edited):
            faults += 1
            print(f"{pattern!r} on {text!r}: got {got}, expected {outcome}")
    print(f"fowler: {len(rows)} rows, {faults} faults")
    return faults > 0 or not rows


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
