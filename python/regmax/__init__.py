r"""Longest matches and other extremal questions about regular expressions.

    >>> import regmax
    >>> regmax.longest(r"\d+", "2a1001")
    <regmax.Match span=(2, 6), length=4, text='1001'>
    >>> regmax.compare("a+", "a*").relation
    'subset'

Functions and keywords are named after the commands and options of `regmax`, and attributes after
its JSON keys. Patterns mean what they do to `re`; help(regmax.compile) lists their options.
L is a pattern's language: the set of words that it matches whole.
"""

from . import _native
from ._audit import Overlap, Verdict, audit
from ._convert import Drawing, convert, draw
from ._errors import Error, Warning
from ._files import FileResult, search_files
from ._language import Comparison, Info, MaxRun, Pump, RunStep, compare, info, max_run
from ._lists import ListItem, read_list
from ._native import Match
from ._pattern import Pattern, compile
from ._practicum import Task, TaskAnswer, TaskWorking, solve_task, tasks
from ._search import Stream, longest
from ._words import Word, count, shortest, words
from ._working import DfaWorking, Round, Split, TableState, TransitionTable, explain_dfa

__version__: str = _native.version

__all__ = [
    "Comparison",
    "DfaWorking",
    "Drawing",
    "Error",
    "FileResult",
    "Info",
    "ListItem",
    "Match",
    "MaxRun",
    "Overlap",
    "Pattern",
    "Pump",
    "Round",
    "RunStep",
    "Split",
    "Stream",
    "TableState",
    "Task",
    "TaskAnswer",
    "TaskWorking",
    "TransitionTable",
    "Verdict",
    "Warning",
    "Word",
    "audit",
    "compare",
    "compile",
    "convert",
    "count",
    "draw",
    "explain_dfa",
    "info",
    "longest",
    "max_run",
    "read_list",
    "search_files",
    "shortest",
    "solve_task",
    "tasks",
    "words",
]

# Tracebacks then show the public names.
Error.__module__ = Warning.__module__ = Pattern.__module__ = __name__
