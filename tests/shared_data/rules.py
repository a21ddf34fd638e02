#!/usr/bin/env python3
"""Audits two published lists of rules:  rules.py BINARY SHARED_FOLDER

The findings must be the known ones, no rule may be undecided, and Python's `re` must agree with
every witness.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

FINDINGS = {
    ("crawler.txt", False): {1352: [1185]},
    ("crawler.txt", True): {574: [1023], 1352: [1185]},
    ("user-agents.txt", False): {432: [280]},
}


def faults(binary, path, any_order, expected):
    command = [binary, "audit", "--json", "--unanchored", path, *["--any-order"] * any_order]
    run = subprocess.run(command, capture_output=True, timeout=60)
    rows = [json.loads(line) for line in run.stdout.splitlines()]
    rules = {row["line"]: re.compile(row["name"], re.ASCII) for row in rows}
    findings = {row["line"]: row["covered_by"] for row in rows if not row["needed"]}
    if run.returncode != 1 or findings != expected:
        yield f"{command}: status {run.returncode}, {findings}, {run.stderr.decode()}"
    for line, witness in ((row["line"], row["witness"]) for row in rows if row["needed"]):
        rivals = rules.keys() - findings.keys() if any_order else range(line + 1)
        found_by = [other for other in rivals if other in rules and rules[other].search(witness)]
        if found_by != [line]:
            yield f"{path}:{line}: the witness {witness!r} is found by {found_by}"


def main(binary, shared):
    found = [
        fault
        for (name, any_order), expected in FINDINGS.items()
        for fault in faults(binary, Path(shared) / "data" / "rules" / name, any_order, expected)
    ]
    print(*found, f"rules: {len(FINDINGS)} audits, {len(found)} faults", sep="\n")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
