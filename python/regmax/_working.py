"""The way from an NFA to the minimal DFA, as a student writes it down."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from . import _native
from ._options import PatternOptions, Unpack
from ._pattern import PatternLike, language_of


@dataclass(frozen=True, slots=True)
class TableState:
    """A row of a table. It refers to other states by their indices.

    `next` has an entry for each letter. `members` are the states of the table before that it stands
    for, or in an NFA its ε-closure.
    """

    name: str
    start: bool
    accepting: bool
    next: tuple[tuple[int, ...], ...]
    epsilon: tuple[int, ...]
    members: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class TransitionTable:
    """An automaton with a column for each letter, or for each class where there are many."""

    letters: tuple[str, ...]
    states: tuple[TableState, ...]


@dataclass(frozen=True, slots=True)
class Split:
    """The `parts` into which the letter with this index splits a class."""

    letter: int
    parts: tuple[tuple[int, ...], ...]


@dataclass(frozen=True, slots=True)
class Round:
    """The classes of subsets after a round of minimisation, and the splits that made them."""

    classes: tuple[tuple[int, ...], ...]
    splits: tuple[Split, ...]


@dataclass(frozen=True, slots=True)
class DfaWorking:
    """Each step to the minimal DFA. It prints as `regmax convert --explain` does."""

    nfa: TransitionTable
    subsets: TransitionTable
    rounds: tuple[Round, ...]
    minimal: TransitionTable
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


def _table(letters: tuple[str, ...], states: tuple[Any, ...]) -> TransitionTable:
    return TransitionTable(letters, tuple(TableState(*state) for state in states))


def _round(classes: tuple[tuple[int, ...], ...], splits: tuple[Any, ...]) -> Round:
    return Round(classes, tuple(Split(*split) for split in splits))


def explain_dfa(
    pattern: PatternLike,
    flags: int = 0,
    *,
    complete: bool = False,
    **options: Unpack[PatternOptions],
) -> DfaWorking:
    """The NFA, the subset construction, each round of minimisation, and the result.

    An automaton keeps the names of its states. A table of more than 100 states or columns raises an
    Error of the kind "limit".
    """
    language = language_of(pattern, flags, options)
    nfa, subsets, rounds, minimal, text = _native.explain_dfa(language, bool(complete))
    steps = tuple(_round(*each) for each in rounds)
    return DfaWorking(_table(*nfa), _table(*subsets), steps, _table(*minimal), text)
