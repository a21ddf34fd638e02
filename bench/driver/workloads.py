"""A question about a text, and the tables of them in bench/*.tsv."""

from dataclasses import dataclass

from .markdown import code
from .system import ROOT


@dataclass(frozen=True)
class Workload:
    name: str
    input: str
    megabytes: int
    pattern: str
    options: tuple[str, ...] = ()  # For `regmax longest`.
    known_length: int | None = None
    description: str | None = None  # Of a pattern that is too long to show.

    def shown(self) -> str:
        return self.description or code(" ".join([*self.options, self.pattern]))


def _parse(line: str) -> Workload:
    name, input_name, megabytes, length, pattern = line.split("\t")
    known_length = None if length == "-" else int(length)
    return Workload(name, input_name, int(megabytes), pattern, known_length=known_length)


def _load(name: str) -> dict[str, Workload]:
    lines = (ROOT / "bench" / name).read_text(encoding="utf-8").splitlines()
    workloads = [_parse(line) for line in lines if line and not line.startswith("#")]
    return {workload.name: workload for workload in workloads}


WORKLOADS = _load("workloads.tsv")
REAL_WORKLOADS = _load("real.tsv")
