"""Finds the overlapping rules of a lexer with interegular:  audit_interegular.py LEXER

Prints, as JSON, each of the lexer's states: its rules, those that interegular can read, the pairs
of them that overlap, and the seconds that took. A program of its own, for a Python that has
interegular, Lark and Pygments.
"""

import importlib
import json
import logging
import re
import sys
import time
from typing import Any

# re.MULTILINE only changes ^ and $, and interegular takes none of the three.
_LETTERS = {re.IGNORECASE: "i", re.DOTALL: "s"}


def _lark_states() -> list[list[str]]:
    # By name, so that the driver's types can be checked without them.
    parser = importlib.import_module("lark").Lark.open_from_package(
        "lark", "python.lark", ["grammars"], parser="lalr", start="file_input"
    )
    return [[terminal.pattern.to_regexp() for terminal in parser.terminals]]


def _pygments_states(name: str) -> list[list[str]]:
    lexer = importlib.import_module("pygments.lexers").get_lexer_by_name(name)
    flags = "".join(f"(?{letter})" for flag, letter in _LETTERS.items() if lexer.flags & flag)
    states = (
        [flags + rule[0].__self__.pattern for rule in rules] for rules in lexer._tokens.values()
    )
    # A list's file has no room for an empty pattern, or for a verbose one of several lines.
    return [[rule for rule in rules if rule and "(?x)" not in rule] for rules in states]


def _compare(rules: list[str]) -> dict[str, Any]:
    interegular = importlib.import_module("interegular")
    started = time.process_time()
    patterns = {}
    for index, rule in enumerate(rules):
        try:
            pattern = interegular.parse_pattern(rule)
            # This raises for a lookaround that it cannot take.
            if pattern.prefix_postfix:
                patterns[index] = pattern
        except (interegular.Unsupported, interegular.InvalidSyntax):
            continue
    comparator = interegular.Comparator(patterns)
    pairs = sorted(sorted(pair) for pair in comparator.check())
    seconds = time.process_time() - started
    read = [index for index in patterns if comparator.get_fsm(index) is not None]
    return {"rules": rules, "read": read, "pairs": pairs, "seconds": seconds}


if __name__ == "__main__":
    logging.disable()
    lexer = sys.argv[1]
    states = _lark_states() if lexer == "python.lark" else _pygments_states(lexer)
    json.dump([_compare(rules) for rules in states if len(rules) > 1], sys.stdout)
