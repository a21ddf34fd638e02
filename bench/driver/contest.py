"""One workload: regmax, a plain read and the peers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from . import answers, inputs, peers
from .markdown import number
from .settings import Settings
from .system import Failure, progress
from .timing import Contender, DropOut, Finish, race, run_checked
from .workloads import Workload

# A peer projected to be this many times slower than the fastest, and to take over 0.2 seconds,
# cannot affect a ratio. Its projection is reported instead.
_FAR_BEHIND = 1.6


@dataclass(frozen=True)
class Contest:
    size: int
    finishes: dict[str, Finish]  # "read", "regmax", the extra contenders and the peers that raced.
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


def hold(
    settings: Settings,
    workload: Workload,
    extras: Mapping[str, Contender] | None = None,
    entrants: Sequence[str] = peers.PEERS,
) -> Contest:
    progress(workload.name)
    size = settings.size(workload)
    file = inputs.text(workload.input, size)
    contenders = {
        "read": Contender(["dd", f"if={file}", "of=/dev/null", "bs=128k", "status=none"]),
        **settings.with_each_vectors({"regmax": settings.longest(workload, [file])}),
        **(extras or {}),
    }

    trials = {peer: peers.try_out(peer, workload, size) for peer in entrants if settings.with_peers}
    able = {peer: trial for peer, trial in trials.items() if isinstance(trial, peers.Trial)}
    fastest = min((trial.projected_seconds for trial in able.values()), default=0.0)
    for peer, trial in able.items():
        _check_prefix(settings, workload, peer, trial)
        if trial.projected_seconds <= max(0.2, _FAR_BEHIND * fastest):
            limit = 1 + 4 * trial.projected_seconds  # A quadratic peer outruns its projection.
            contenders[peer] = peers.contender(peer, trial.feed, workload, file, limit)

    finishes = race(workload.name, contenders, settings.rounds)
    _check_known_length(workload, size, finishes["regmax"].answer)
    trials |= {peer: DropOut("time-out") for peer in contenders if peer not in finishes}
    return Contest(size, finishes, trials)
