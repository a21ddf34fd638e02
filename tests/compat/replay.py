"""Replays the commands that a release answered:  replay.py REGMAX RECORDING.jsonl

The exit status and the plain output must be as recorded, and so must the values under the recorded
JSON keys. New keys and new warnings may come.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path


def holds(recorded, actual):
    if isinstance(recorded, dict) and isinstance(actual, dict):
        return all(key in actual and holds(value, actual[key]) for key, value in recorded.items())
    return type(recorded) is type(actual) and recorded == actual


def fault(regmax, case):
    with tempfile.TemporaryDirectory() as folder:
        for name, digits in case.get("files_hex", {}).items():
            Path(folder, name).write_bytes(bytes.fromhex(digits))
        run = subprocess.run(
            [regmax, *case["args"]],
            input=case.get("stdin", "").encode(),
            capture_output=True,
            cwd=folder,
            timeout=120,
        )
    output = run.stdout.decode()
    if "json" in case:
        rows = [json.loads(line) for line in output.split("\n") if line]
        same = len(rows) == len(case["json"]) and all(map(holds, case["json"], rows))
    else:
        same = output == case["stdout"]
    if same and run.returncode == case["exit"]:
        return None
    return f"{case}\n  got exit {run.returncode}, {output!r}, {run.stderr!r}"


def main(regmax, recording):
    cases = [json.loads(line) for line in Path(recording).read_bytes().splitlines()]
    faults = [why for case in cases if (why := fault(Path(regmax).resolve(), case))]
    print(*faults, f"{len(cases) - len(faults)} of {len(cases)} commands are unchanged", sep="\n")
    return bool(faults) or not cases


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
