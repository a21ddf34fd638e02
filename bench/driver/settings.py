"""The settings of one run of the benchmark."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import answers, inputs
from .timing import Contender
from .workloads import Workload


@dataclass(frozen=True)
class Settings:
    regmax: Path
    rows: frozenset[str]
    scale: float
    rounds: int
    with_peers: bool
    chart: Path | None

    def chosen(self, workloads: Iterable[Workload]) -> list[Workload]:
        return [workload for workload in workloads if workload.name in self.rows]

    def size(self, workload: Workload) -> int:
        return max(1, round(workload.megabytes * inputs.MB * self.scale))

    def longest(
        self,
        workload: Workload,
        files: Sequence[Path],
        threads: int = 1,
        reader: answers.Reader = answers.position,
        environment: Mapping[str, str] | None = None,
    ) -> Contender:
        """regmax, asked the workload's question about these files."""
        options = [f"-j{threads}", "--json", *workload.options]
        return Contender(
            [self.regmax, "longest", *options, workload.pattern, *files], reader, environment or {}
        )
