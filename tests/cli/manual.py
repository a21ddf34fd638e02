"""Reads the manual: README.md and docs/*.md.

The build runs `manual.py FOLDER`, which writes each C++ example there and prints their names.
"""

import re
import sys
from pathlib import Path
from typing import NamedTuple

from harness import ROOT

PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]

_FENCED = re.compile(r"^( *)```(\S*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
_HERE_DOCUMENT = re.compile(r"""(?<!<)<<-? *['"]?([A-Za-z_]\w*)""")


class Block(NamedTuple):
    language: str
    text: str
    line: int


class Example(NamedTuple):
    command: str
    output: str


class Program(NamedTuple):
    name: str
    source: str
    output: str | None  # None if no text block follows


def blocks(page):
    text = page.read_text()
    return [
        Block(
            language=found[2],
            text=re.sub(f"(?m)^{found[1]}", "", found[3]),
            line=text.count("\n", 0, found.start()) + 1,
        )
        for found in _FENCED.finditer(text)
    ]


def prose(page):
    return _FENCED.sub("", page.read_text())


def _examples(block):
    lines = block.text.split("\n")[:-1]
    while lines:
        if not lines[0].startswith("$ "):
            raise ValueError(f"the console block at line {block.line} does not start with '$ '")
        command = lines.pop(0).removeprefix("$ ")
        while command.endswith(("\\", " |")):
            command += "\n" + lines.pop(0)
        for delimiter in _HERE_DOCUMENT.findall(command):
            end = lines.index(delimiter) + 1
            command, lines = "\n".join([command, *lines[:end]]), lines[end:]
        output = ""
        while lines and not lines[0].startswith("$ "):
            output += lines.pop(0) + "\n"
        yield Example(command, output)


def examples(page):
    """The commands of the page's console blocks, in order."""
    consoles = [block for block in blocks(page) if block.language == "console"]
    return [example for block in consoles for example in _examples(block)]


def programs(page):
    """The page's cpp blocks, each with the text block after it."""
    found, all_blocks = [], blocks(page)
    for block, following in zip(all_blocks, [*all_blocks[1:], None]):
        if block.language == "cpp":
            output = following.text if following and following.language == "text" else None
            found.append(Program(f"{page.stem}-{len(found) + 1}", block.text, output))
    return found


def _write_programs(folder):
    for page in PAGES:
        for program in programs(page):
            file = folder / f"{program.name}.cpp"
            # An unchanged file keeps its time, and so is not compiled again.
            if not file.exists() or file.read_text() != program.source:
                file.write_text(program.source)
            print(program.name)


if __name__ == "__main__":
    _write_programs(Path(sys.argv[1]))
