"""Answers the arguments of `regmax shortest` with Mata: prints "some" or "none", and the seconds.

A program of its own, for a Python that has libmata.
"""

import argparse
import functools
import importlib
import resource
import time

_MAX_MEMORY = 4 << 30


def _run() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern")
    parser.add_argument("--and", dest="matching", action="append", default=[])
    parser.add_argument("--not", dest="not_matching", action="append", default=[])
    arguments = parser.parse_args()
    # By name, so that the driver's types can be checked without it.
    nfa = importlib.import_module("libmata.nfa.nfa")
    from_regex = importlib.import_module("libmata.parser").from_regex
    resource.setrlimit(resource.RLIMIT_AS, (_MAX_MEMORY, _MAX_MEMORY))

    started = time.perf_counter()
    automata = [from_regex(pattern) for pattern in [arguments.pattern, *arguments.matching]]
    accepted = functools.reduce(nfa.intersection, automata)
    if arguments.not_matching:
        is_empty = nfa.is_included(accepted, from_regex("|".join(arguments.not_matching)))
    else:
        is_empty = accepted.is_lang_empty()
    print("none" if is_empty else "some", time.perf_counter() - started)


if __name__ == "__main__":
    _run()
