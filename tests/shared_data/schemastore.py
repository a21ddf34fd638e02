#!/usr/bin/env python3
"""Checks regmax on SchemaStore's patterns:  schemastore.py BINARY SHARED_FOLDER

Each is answered, with a shortest word that a search then matches whole, or is refused by name
as not regular. So those with lookaround must be answered. Few may get a warning.
"""

import json
import re
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

NOT_REGULAR = ("a backreference", "recursion", "a conditional", "an atomic group", "a possessive")
MOST_WARNINGS = 0


def outcome(binary, pattern):
    def ask(command, *options, stdin=""):
        words = [binary, command, "--json", "--syntax=regex", *options, "--", pattern]
        return subprocess.run(words, input=stdin.encode(), capture_output=True, timeout=60)

    info = ask("info")
    reason = info.stderr.decode().partition("\n")[0].removeprefix("regmax: error: ")
    if info.returncode == 2 and reason.startswith(NOT_REGULAR):
        return "refused: " + reason
    if info.returncode not in (0, 1):
        return f"FAULT {pattern}: {reason}"
    word = json.loads(info.stdout)["shortest"]
    search = ask("longest", "--at=whole", "--records=file", "--encoding=utf-8", stdin=word or "")
    if search.returncode not in (0, 1) or json.loads(search.stdout)["text"] != word:
        return f"FAULT {pattern}: {word!r} does not match"
    if reason.startswith("regmax: warning: "):
        return f"warned {pattern}: {reason}"
    return "answered, with lookaround" if re.search(r"\(\?<?[=!]", pattern) else "answered"


def main(binary, shared):
    text = (Path(shared) / "data" / "schemastore.txt").read_bytes().decode()
    with ThreadPoolExecutor(2) as pool:
        counts = Counter(pool.map(lambda line: outcome(binary, line), text.split("\n")[:-1]))
    for name, count in sorted(counts.items()):
        print(f"schemastore: {count} {name}")
    faults = sum(name.startswith("FAULT") for name in counts)
    warnings = sum(name.startswith("warned") for name in counts)
    return faults > 0 or warnings > MOST_WARNINGS or counts["answered, with lookaround"] < 11


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
