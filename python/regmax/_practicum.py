"""The tasks of the MIPT formal-languages practicum."""

from __future__ import annotations

from dataclasses import dataclass
from typing import SupportsIndex

from . import _native


@dataclass(frozen=True, slots=True)
class Task:
    """A line of the table of tasks. Its `fields` follow α in an input."""

    task: int
    name: str
    fields: str
    question: str


def tasks() -> list[Task]:
    """Every task, in order."""
    return [Task(*row) for row in _native.tasks()]


@dataclass(frozen=True, slots=True)
class TaskWorking:
    """A task worked by hand: the rules, and a table with a row for each subexpression."""

    method: tuple[str, ...]
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    conclusion: str


@dataclass(frozen=True, slots=True)
class TaskAnswer:
    """`answer` is what the practicum prints: "YES", "NO", a number or "INF"."""

    task: int
    answer: str
    unbounded: bool
    witness: str | None
    working: TaskWorking | None

    def __str__(self) -> str:
        return self.answer


def solve_task(
    task: int | str,
    input: str,
    *,
    none: str | int = "INF",
    explain: bool = False,
    max_memory: int | None = None,
) -> TaskAnswer:
    """Answers the task with this number or name.

    `input` holds α, in reverse Polish over a b c 1 . + *, and then the task's fields. `none` is
    the answer where there is no such word. With `explain`, the result has its `working`.
    """
    name = str(int(task)) if isinstance(task, SupportsIndex) else task
    number, answer, unbounded, witness, table = _native.solve_task(
        {"task": name, "input": input, "explain": explain, "max_memory": max_memory}
    )
    working = None
    if table:
        method, columns, rows, conclusion = table
        working = TaskWorking(tuple(method), tuple(columns), tuple(map(tuple, rows)), conclusion)
    return TaskAnswer(number, str(none) if answer is None else answer, unbounded, witness, working)
