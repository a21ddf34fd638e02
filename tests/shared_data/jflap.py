#!/usr/bin/env python3
"""Checks regmax against files that JFLAP wrote:  jflap.py BINARY SHARED_FOLDER"""

import subprocess
import sys
from pathlib import Path

LANGUAGES = {
    "v6.1-lambda.jff": "()",
    "v7.1-note-lambda.jff": "a*",
    "v8beta-fsa.jflap": "[01]*01[01]*",
}


def main(binary, shared):
    def compare(name, regex):
        command = [binary, "compare", "-q", "-f", Path(shared, "data", "jflap", name), regex]
        return subprocess.run(command, capture_output=True, text=True, timeout=60)

    wrong = [name for name, regex in LANGUAGES.items() if compare(name, regex).stdout != "equal\n"]
    if "type 'pda' is not supported" not in compare("v7.1-pda.jff", "a").stderr:
        wrong.append("v7.1-pda.jff")
    print(f"JFLAP: {len(LANGUAGES) + 1} files, of which these are misread: {wrong}")
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
