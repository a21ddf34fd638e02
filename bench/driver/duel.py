"""A row of a table in which one time is held against another."""

from collections.abc import Mapping

from .markdown import number, times
from .settings import Settings
from .timing import Finish

Finishes = Mapping[str, Finish]


def milliseconds(finishes: Finishes) -> dict[str, str]:
    return {name: number(finish.seconds * 1e3) for name, finish in finishes.items()}


def ratios(settings: Settings, finishes: Finishes, above: str, below: str) -> dict[str, float]:
    """By the note for each kind of vectors. A contender that is not regmax has only one time."""

    def seconds(name: str, note: str) -> float:
        return finishes.get(name + note, finishes[name]).seconds

    notes = settings.entries().values()
    return {note: seconds(above, note) / seconds(below, note) for note in notes}


def cells(title: str, by_note: Mapping[str, float]) -> dict[str, str]:
    return {title + note: times(ratio) for note, ratio in by_note.items()}
