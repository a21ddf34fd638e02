"""Checks the shape of the source: the order of the layers, and what the front ends may see."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# A layer may include only itself, the layers before it, and the public headers.
LAYERS = [
    "base", "simd", "syntax", "automaton", "language", "export", "search", "practicum",
    "input", "hints", "driver", "files", "standalone",
]  # fmt: skip
FRONT_ENDS = ["cli", "python/native", "web/binding"]

INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)[">]', re.MULTILINE)
# A string literal, but not a comment that quotes one.
STRING = re.compile(r"""//.*|'(?:\\.|[^'\\])'|"((?:\\.|[^"\\\n])*)\"""")
FLAG = re.compile(r"(?<![\w-])--[a-z]{2}")
# clang-format leaves a definition at namespace level, and no other, without indentation.
TYPE = re.compile(r"^(?:class|struct|enum class) (\w+)(?: final)?(?: : [^;{]*)? \{", re.MULTILINE)
NAMESPACE = re.compile(r"^namespace ([\w:]+) \{", re.MULTILINE)
# These spell a whole command line, which is the same in every front end.
SPELL_COMMANDS = {"src/practicum/symbols.cpp"}


def sources(folder: str) -> Iterator[tuple[str, str]]:
    paths = sorted(path for path in (ROOT / folder).rglob("*") if path.suffix in {".cpp", ".hpp"})
    assert paths, f"{folder} has no sources"
    for path in paths:
        yield path.relative_to(ROOT).as_posix(), path.read_text(encoding="utf-8")


def private_includes(name: str, text: str) -> Iterator[tuple[str, str]]:
    """Each header of src/ that the file includes, with its layer."""
    for header in INCLUDE.findall(text):
        candidates = ((base / header).resolve() for base in ((ROOT / name).parent, ROOT / "src"))
        found = next((path for path in candidates if path.is_file()), None)
        if found and found.is_relative_to(ROOT / "src"):
            yield header, found.relative_to(ROOT / "src").parts[0]


def twin_types() -> Iterator[str]:
    """Two types of one name link without a word, and then share their inline members."""
    homes: dict[tuple[str, str], str] = {}
    for name, text in sources("src"):
        for found in TYPE.finditer(text if name.endswith(".hpp") else ""):
            namespace = NAMESPACE.findall(text, 0, found.start())[-1]
            if (home := homes.setdefault((namespace, found[1]), name)) != name:
                yield f"{name} and {home} both define {namespace}::{found[1]}"


def faults() -> Iterator[str]:
    for name, text in sources("src"):
        own = name.split("/")[1]
        if own not in LAYERS:
            yield f"{name} is in no layer"
            continue
        for header, layer in private_includes(name, text):
            if layer not in LAYERS[: LAYERS.index(own) + 1]:
                yield f"{name} includes {header}, which is in a later layer"
        if name not in SPELL_COMMANDS:
            for string in filter(FLAG.search, STRING.findall(text)):
                yield f'{name} spells a flag in "{string}"; give it as a Setting'
    yield from twin_types()
    for folder in ["include", *FRONT_ENDS]:
        for name, text in sources(folder):
            for header, _ in private_includes(name, text):
                yield f"{name} includes the private header {header}"


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
