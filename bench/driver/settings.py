"""The settings of one run of the benchmark, and what its sections share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from . import answers, inputs
from .scoreboard import Scoreboard
from .timing import Contender
from .workloads import Workload


@dataclass(frozen=True)
class Settings:
    regmax: Path
    rows: frozenset[str]
    scale: float
    rounds: int
    with_peers: bool
    with_details: bool
    sweep_files: Sequence[Path]
    # The processor's best vectors, and those that are measured beside them, as REGMAX_VECTOR says.
    best_vectors: str
    other_vectors: str | None
    scoreboard: Scoreboard = field(default_factory=Scoreboard)
    # Speed-ups by workload, under the title of their table.
    chart: dict[str, dict[str, float]] = field(default_factory=dict)

    def chosen(self, workloads: Iterable[Workload]) -> list[Workload]:
        return [workload for workload in workloads if workload.name in self.rows]

    def size(self, workload: Workload) -> int:
        return inputs.size_of(
            workload.input, max(1, round(workload.megabytes * inputs.MB * self.scale))
        )

    def longest(
        self,
        workload: Workload,
        files: Sequence[Path],
        threads: int = 1,
        reader: answers.Reader = answers.position,
        output: Sequence[str] = ("--json",),
    ) -> Contender:
        """regmax, asked the workload's question about these files."""
        options = [f"-j{threads}", *output, *workload.options]
        return Contender([self.regmax, "longest", *options, "--", workload.pattern, *files], reader)

    def entries(self, name: str = "regmax") -> dict[str, str]:
        """The name of a contender with each kind of vectors, and the note that it adds to it."""
        notes = ["", f" ({self.other_vectors.upper()})"] if self.other_vectors else [""]
        return {name + note: note for note in notes}

    def with_each_vectors(self, contenders: Mapping[str, Contender]) -> dict[str, Contender]:
        """These runs of regmax, under the names that `entries` gives."""
        other = {"REGMAX_VECTOR": self.other_vectors or ""}
        return {
            entry: replace(contender, environment=other) if note else contender
            for name, contender in contenders.items()
            for entry, note in self.entries(name).items()
        }

    def columns(self, title: str, cell: Callable[[str], str]) -> dict[str, str]:
        """A cell for each kind of vectors, made from regmax's name with them."""
        return {title + note: cell(us) for us, note in self.entries().items()}
