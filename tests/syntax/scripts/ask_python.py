"""Answers the questions of engines.hpp with Python's re."""

import re
import sys
import warnings


def answer(regex, text):
    if not text and sys.version_info >= (3, 14) and "\\B" in regex.pattern:
        return "?"  # \B holds in an empty text from that version on.
    matches = (regex.match(text, start) for start in range(len(text) + 1))
    ends = (match.end() if match else -1 for match in matches)
    return ",".join(map(str, [int(bool(regex.fullmatch(text))), *ends]))


def main():
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        flags, source, *texts = (bytes.fromhex(field).decode() for field in line[:-1].split(" "))
        try:
            regex = re.compile(source, re.IGNORECASE if "i" in flags else 0)
        except (re.error, ValueError):
            print("error")
        else:
            print(*(answer(regex, text) for text in texts))


if __name__ == "__main__":
    main()
