"""A pattern's language written another way: in another syntax, or as an automaton."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from . import _native
from ._errors import Error, Warning, warn, wrong_type
from ._options import PatternOptions, Syntax, Unpack
from ._pattern import PatternLike, language_of

# Graphviz's time grows much faster than the graph: these are the command's limits too.
_MAX_RENDERED_EDGES = 500
_MAX_SECONDS = 60


def convert(
    pattern: PatternLike,
    to: Syntax | Literal["jflap", "table", "tikz"],
    flags: int = 0,
    *,
    complete: bool = False,
    explain: bool = False,
    **options: Unpack[PatternOptions],
) -> str:
    """The same language in the syntax `to`.

    "doa", "jflap", "table" and "tikz" are the minimal DFA, which may be `complete`. With `explain`
    the table comes after its working, which `explain_dfa` gives as data.
    """
    if explain and to != "table":
        raise Error("explain=True needs to='table'")
    language = language_of(pattern, flags, options)
    if explain:
        try:
            return _native.explain_dfa(language, bool(complete))[-1]
        except Error as error:
            if error.kind != "limit":
                raise
            warn(Warning(f"only the result is shown: {error}", "no_working"))
    return _native.convert(language, to, bool(complete))


class _Redrawable:
    """LaTeX is laid out only on demand, so a drawing holds the way to it, but not as a field."""

    __slots__ = ("_latex",)
    _latex: Callable[[], str]


@dataclass(frozen=True, slots=True)
class Drawing(_Redrawable):
    """An automaton as Graphviz DOT. Jupyter shows it as a picture, if Graphviz is installed."""

    states: int
    edges: int
    dot: str = field(repr=False)

    def __str__(self) -> str:
        return self.dot

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes .svg, .png or .pdf through Graphviz, .dot or .gv as text, or .tex for LaTeX."""
        if not isinstance(path, str | os.PathLike):
            raise wrong_type("the file", "a path", path)
        extension = os.path.splitext(path)[1].lower()
        if extension in (".dot", ".gv"):
            content = self.dot.encode()
        elif extension in (".svg", ".png", ".pdf"):
            content = self._render(extension[1:])
        elif extension != ".tex":
            raise Error(f"{os.fspath(path)!r} does not end in .svg, .png, .pdf, .tex, .dot or .gv")
        elif hasattr(self, "_latex"):
            content = self._latex().encode()
        else:
            raise Error("a copy of a drawing has only its DOT; for LaTeX, draw the pattern again")
        try:
            with open(path, "wb") as file:
                file.write(content)
        except (OSError, ValueError) as error:
            raise Error(f"cannot write the drawing: {error}", "input") from error

    def _render(self, format: str) -> bytes:
        import subprocess  # It takes as long to import as all the rest.

        if self.edges > _MAX_RENDERED_EDGES:
            raise Error(
                f"the automaton's {self.edges} edges pass the limit of {_MAX_RENDERED_EDGES} for "
                "a picture; its DOT has no such limit, and nfa=True may be smaller",
                "limit",
            )
        try:
            done = subprocess.run(
                ["dot", f"-T{format}"],
                input=self.dot.encode(),
                capture_output=True,
                timeout=_MAX_SECONDS,
            )
        except OSError as error:
            message = f"a picture needs Graphviz, and its `dot` cannot be run: {error.strerror}"
            raise Error(message, "unsupported") from None
        except subprocess.TimeoutExpired:
            raise Error(f"Graphviz passed the limit of {_MAX_SECONDS} seconds", "limit") from None
        if done.returncode != 0:
            reason = done.stderr.decode(errors="replace").strip()
            raise Error(f"Graphviz failed: {reason}", "unsupported")
        return done.stdout

    def _repr_svg_(self) -> str | None:
        try:
            return self._render("svg").decode()
        except Error as error:
            warn(Warning(str(error), "no_picture"))
            return None


def draw(
    pattern: PatternLike,
    flags: int = 0,
    *,
    nfa: bool = False,
    dfa: bool = False,
    complete: bool = False,
    output: str | os.PathLike[str] | None = None,
    **options: Unpack[PatternOptions],
) -> Drawing:
    """The minimal DFA of L, its `nfa`, or the `dfa` of the subset construction.

    `complete` adds the dead state, and `output` saves the drawing.
    """
    if nfa and dfa:
        raise Error("give only one of nfa and dfa")
    language = language_of(pattern, flags, options)
    request = (language, bool(nfa), bool(dfa), bool(complete))
    drawing = Drawing(*_native.draw(*request))
    object.__setattr__(drawing, "_latex", lambda: _native.draw_latex(*request))
    if output is not None:
        drawing.save(output)
    return drawing
