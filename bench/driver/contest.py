"""One workload: regmax, `wc -l` and the peers."""

from collections.abc import Mapping
from dataclasses import dataclass

from . import answers, inputs, peers
from .markdown import number
from .settings import Settings
from .system import Failure, progress
from .timing import Contender, DropOut, Finish, race, run_checked
from .workloads import Workload

# A peer projected to be this many times slower than the fastest, and to take over half a second,
# cannot affect a ratio. Its projection is reported instead.
_FAR_BEHIND = 2.5

LEGEND = (
    "Each peer is shown with its fastest way of reading the file. `~` marks a peer so far behind "
    "the fastest that it was timed and checked on a prefix only; `refused`, one that rejected the "
    "pattern or gave up; `n/a`, a question that it cannot be asked."
)


@dataclass(frozen=True)
class Contest:
    size: int
    finishes: dict[str, Finish]  # "wc", "regmax", the extra contenders and the peers that raced.
    trials: dict[str, peers.Trial | DropOut]

    def per_byte(self, name: str) -> float:
        """In nanoseconds."""
        return self.finishes[name].seconds * 1e9 / self.size

    def ratio(self, name: str, other: str) -> float:
        return self.finishes[name].seconds / self.finishes[other].seconds

    def fastest_peer(self) -> str | None:
        raced = [peer for peer in self.trials if peer in self.finishes]
        return min(raced, key=self.per_byte) if raced else None

    def over_fastest_peer(self, name: str) -> float | None:
        """How many times faster this contender is than the fastest peer."""
        peer = self.fastest_peer()
        return self.ratio(peer, name) if peer else None

    def peer_cell(self, peer: str) -> str:
        trial = self.trials[peer]
        if isinstance(trial, DropOut):
            return trial.reason
        if peer in self.finishes:
            return f"{number(self.per_byte(peer))} {trial.feed}"
        return f"~{number(trial.projected_seconds * 1e9 / self.size)} {trial.feed}"


def _check_prefix(settings: Settings, workload: Workload, peer: str, trial: peers.Trial) -> None:
    ours = run_checked(settings.longest(workload, [trial.prefix]))
    assert isinstance(ours, Finish)
    theirs = {f"{peer} ({feed})": answer for feed, answer in trial.answers.items()}
    answers.require_equal(f"{workload.name}, {trial.prefix.name}", {"regmax": ours.answer} | theirs)


def _check_known_length(workload: Workload, size: int, answer: answers.Answer) -> None:
    if workload.known_length is None or size < inputs.corpus(workload.input).stat().st_size:
        return
    if answer["length"] != str(workload.known_length):
        raise Failure(f"{workload.name} gave {answer['length']}, not {workload.known_length}")


def hold(settings: Settings, workload: Workload, extras: Mapping[str, Contender]) -> Contest:
    progress(workload.name)
    size = settings.size(workload)
    file = inputs.text(workload.input, size)
    contenders = {
        "wc": Contender(["wc", "-l", file]),
        "regmax": settings.longest(workload, [file]),
        **extras,
    }

    entrants = peers.PEERS if settings.with_peers else ()
    trials = {peer: peers.try_out(peer, workload, size) for peer in entrants}
    able = {peer: trial for peer, trial in trials.items() if isinstance(trial, peers.Trial)}
    fastest = min((trial.projected_seconds for trial in able.values()), default=0.0)
    for peer, trial in able.items():
        _check_prefix(settings, workload, peer, trial)
        if trial.projected_seconds <= max(0.5, _FAR_BEHIND * fastest):
            limit = 1 + 4 * trial.projected_seconds  # A quadratic peer outruns its projection.
            contenders[peer] = peers.contender(peer, trial.feed, workload, file, limit)

    finishes = race(workload.name, contenders, settings.rounds)
    _check_known_length(workload, size, finishes["regmax"].answer)
    trials |= {peer: DropOut("time-out") for peer in contenders if peer not in finishes}
    return Contest(size, finishes, trials)
