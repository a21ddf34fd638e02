"""Prints the patterns of the installed standard library or Pygments:  ... stdlib | pygments

A line is "regular" or "irregular", and then the pattern in hexadecimal, with its flags inline.
"""

import ast
import contextlib
import importlib
import re
import sys
import sysconfig
import warnings
from pathlib import Path

FLAGS = {"a": re.A, "i": re.I, "m": re.M, "s": re.S, "x": re.X}
FUNCTIONS = set("compile findall finditer fullmatch match search split sub subn".split())
# Importing these does something, or needs a display.
UNSAFE_MODULES = {"antigravity", "idlelib", "this", "tkinter", "turtle", "turtledemo"}
IRREGULAR = re.compile(r"\((GROUPREF|GROUPREF_EXISTS|ATOMIC_GROUP|POSSESSIVE_REPEAT), ")
MAYBE_IRREGULAR = re.compile(r"\\[1-9]|\(\?(P=|\(|>)|[*+?}]\+")


def written_in(path):
    """The calls of re's functions whose pattern is a constant."""
    text = path.read_bytes()
    if not re.search(rb"\bre\.(%b)\(" % "|".join(FUNCTIONS).encode(), text):
        return
    for node in ast.walk(ast.parse(text)):
        match node:
            case ast.Call(ast.Attribute(ast.Name("re"), name), [ast.Constant(source), *_]):
                if name in FUNCTIONS:
                    names = (getattr(part, "attr", "") for part in ast.walk(node))
                    yield source, sum({re.RegexFlag.__members__.get(n, 0) for n in names})


def compiled_on_import():
    """Many patterns are put together from parts, so only running the code shows them."""
    seen = []
    compile_pattern = re.compile

    def record(source, flags=0):
        seen.append((source, flags))
        return compile_pattern(source, flags)

    re.compile = record
    for name in sorted(sys.stdlib_module_names - UNSAFE_MODULES):
        with contextlib.suppress(ImportError):
            importlib.import_module(name)
    re.compile = compile_pattern
    return seen


def stdlib():
    yield from compiled_on_import()
    root = Path(sysconfig.get_path("stdlib"))
    for path in sorted(root.rglob("*.py")):
        if not {"site-packages", "test", "tests", "idle_test"} & {*path.relative_to(root).parts}:
            yield from written_in(path)


def pygments():
    sys.path.append("/usr/lib/python3/dist-packages")  # Debian's, if this Python has none
    from pygments.lexer import RegexLexerMeta, words
    from pygments.lexers import find_lexer_class, get_all_lexers

    seen = []

    def record(_lexer, source, flags, _state):
        seen.append((source.get() if isinstance(source, words) else source, flags))

    # A lexer compiles its rules when it is first made; this saves the time of doing so.
    RegexLexerMeta._process_regex = record
    for name, *_ in get_all_lexers():
        find_lexer_class(name)()
    return seen


def is_regular(source):
    return not (MAYBE_IRREGULAR.search(source) and IRREGULAR.search(repr(re._parser.parse(source))))


def main(corpus):
    warnings.simplefilter("ignore")
    sources = set()
    for source, flags in {"stdlib": stdlib, "pygments": pygments}[corpus]():
        if isinstance(source, str):
            letters = "".join(letter for letter, flag in FLAGS.items() if flags & flag)
            # UTF-8 has no surrogates, so they are escaped.
            inline = f"(?{letters}){source}" if letters else source
            sources.add(inline.encode(errors="backslashreplace").decode())
    for source in sorted(sources):
        print("regular" if is_regular(source) else "irregular", source.encode().hex())


if __name__ == "__main__":
    main(*sys.argv[1:])
