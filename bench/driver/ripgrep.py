"""A race against the faster of ripgrep's two engines. Their answers are not compared, since ripgrep
lists leftmost matches that do not overlap, and regmax all the maximal ones."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from .settings import Settings
from .system import Failure
from .timing import Contender, Finish, race, run_unchecked


@dataclass(frozen=True)
class Race:
    ours: float
    theirs: float | None  # None if the peer refused the pattern, or was left out.

    def ratio(self) -> float | None:
        return None if self.theirs is None else self.ours / self.theirs


def against_ripgrep(
    settings: Settings, ours: Contender, pattern: str, file: Path, time_limit: float
) -> Race:
    """An engine that runs out of time counts as having taken just that long."""
    engines: dict[str, Contender] = {}
    seconds: list[float] = []
    for name in ("default", "pcre2") if settings.with_peers else ():
        engine = Contender(
            ["rg", "--no-unicode", "-onb", "--engine", name, "-e", pattern, file],
            reader=lambda output: {},
            time_limit=min([time_limit, *(2 * each for each in seconds)]),
            is_peer=True,
            keeps_output=True,
        )
        with suppress(Failure):  # It refuses the pattern.
            first = run_unchecked(engine)
            seconds.append(first.seconds if isinstance(first, Finish) else engine.time_limit)
            if isinstance(first, Finish):
                engines[name] = engine
    finishes = race(pattern, {"regmax": ours} | engines, settings.rounds)
    theirs = [finishes[name].seconds for name in engines if name in finishes] or seconds
    return Race(finishes["regmax"].seconds, min(theirs, default=None))
