"""The project's targets for speed, each with what this run measured."""

from dataclasses import dataclass, field

from .markdown import section, table, times


@dataclass
class Scoreboard:
    rows: list[dict[str, str]] = field(default_factory=list)

    def at_least(self, target: float, work: str, ratio: float) -> None:
        self._add(work, f"≥ {target:g}×", ratio, ratio >= target)

    def at_most(self, target: float, work: str, ratio: float) -> None:
        self._add(work, f"≤ {target:g}×", ratio, ratio <= target)

    def _add(self, work: str, target: str, ratio: float, is_met: bool) -> None:
        met = "yes" if is_met else "**no**"
        self.rows.append({"Work": work, "Target": target, "Measured": times(ratio), "Met": met})

    def report(self) -> str:
        return section("Targets", "Each ratio comes from a table below.", table(self.rows))
