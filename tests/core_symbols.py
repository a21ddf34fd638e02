"""The core calls nothing of the system:  core_symbols.py NM OBJECT...

Every function that its objects leave undefined must be their own, or one of the C and C++ runtimes
that has nothing to do with files, threads or processes.
"""

import re
import subprocess
import sys

ALLOWED_C = re.compile(
    r"_GLOBAL_OFFSET_TABLE_|_Unwind_\w+|__(cxa|gxx|cpu|stack_chk|tls|aarch64|dso|libc_single)_\w+"
    r"|__\w+[sdt][fi]\d|(__)?(mem|str)\w+|bcmp|getenv|abort|malloc|free|realloc"
    r"|ceil|floor|l?l?round|log2?|exp2?|pow|sqrt|frexpl?|ldexpl?"
    # fmt prints these only when one of its own assertions fails.
    r"|stderr|(__)?fprintf(_chk)?|fwrite|fputc|(__)?snprintf(_chk)?"
)
FORBIDDEN_CPP = re.compile(
    r"thread|mutex|condition_var|filesystem|fstream|filebuf|chrono|icu_|cout"
)


def main(nm, *objects):
    listing = subprocess.check_output([nm, "--portability", *objects], text=True)
    symbols = [line.split()[:2] for line in listing.splitlines() if len(line.split()) > 1]
    defined = {name for name, kind in symbols if kind not in "Uwv"}
    needed = {name for name, kind in symbols if kind == "U"} - defined
    foreign = sorted(
        name
        for name in needed
        if (FORBIDDEN_CPP.search(name) or "regmax" in name if name.startswith("_Z")
            else not ALLOWED_C.fullmatch(name))
    )
    print(f"{len(needed)} symbols come from outside the core; these may not: {foreign}")
    return bool(foreign) or not needed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
