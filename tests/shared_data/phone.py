#!/usr/bin/env python3
"""Checks regmax against libphonenumber's patterns:  phone.py BINARY SHARED_FOLDER

`info` must give the least and greatest listed length, and each example must match whole.
"""

import csv
import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# In these rows the listed lengths disagree with the pattern.
KNOWN_WRONG = {("CW", "fixedLine"), ("CW", "mobile"), ("SH", "fixedLine")}


def ask(binary, command, *args):
    run = subprocess.run([binary, command, "--json", *args], capture_output=True, timeout=60)
    if run.returncode not in (0, 1):
        sys.exit(f"{command} {args}: {run.stderr.decode()}")
    return json.loads(run.stdout)


def faults(binary, row):
    name, pattern, example = (row["region"], row["type"]), row["pattern"], row["exampleNumber"]
    found = []
    if lengths := [int(number) for number in re.findall(r"\d+", row["possibleLengths"])]:
        facts = ask(binary, "info", pattern)
        actual = (facts["min_length"], facts["max_length"])
        if (actual == (min(lengths), max(lengths))) == (name in KNOWN_WRONG):
            found.append(f"{name}: lengths {actual}, listed {row['possibleLengths']}")
        for word in (facts["shortest"], facts["longest"]):
            if not re.fullmatch(pattern, word):
                found.append(f"{name}: the witness {word} does not match")
    if example and ask(binary, "longest", pattern, "--at=whole", "-t", example)["text"] != example:
        found.append(f"{name}: the example {example} does not match")
    return found


def main(binary, shared):
    with open(Path(shared) / "data" / "phone.tsv", encoding="utf-8", newline="") as table:
        rows = list(csv.DictReader(table, delimiter="\t", restval=""))
    with ThreadPoolExecutor(2) as pool:
        found = sum(pool.map(lambda row: faults(binary, row), rows), [])
    print(*found, f"phone.tsv: {len(rows)} rows, {len(found)} faults", sep="\n")
    return bool(found) or not rows


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
