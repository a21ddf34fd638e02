"""What a contender printed, reduced to the part on which all must agree."""

import hashlib
import re
from collections.abc import Callable, Mapping

from .system import Failure

Answer = dict[str, str]
Reader = Callable[[bytes], Answer]


def digest(data: bytes) -> str:
    return hashlib.sha1(data).hexdigest()[:12]


def fields(*keys: str) -> Reader:
    """Reads these numeric keys from lines of JSON; from many lines, as a count and a digest."""

    def read(output: bytes, key: str) -> str:
        # Several times faster than parsing millions of lines, and safe: strings escape quotes.
        values: list[bytes] = re.findall(rb'"%b": ?(\d+|null)' % key.encode(), output)
        if not values or len(values) != output.count(b"\n"):
            raise Failure(f"expected {key!r} on every line of {output[:200]!r}")
        if len(values) == 1:
            return values[0].decode()
        return f"{len(values)} values, digest {digest(b' '.join(values))}"

    return lambda output: {key: read(output, key) for key in keys}


position = fields("length", "start", "line")


def verbatim(output: bytes) -> Answer:
    """Every byte counts."""
    return position(output) | {"digest": digest(output)}


def require_equal(subject: str, answers: Mapping[str, Answer]) -> None:
    if len({tuple(answer.items()) for answer in answers.values()}) > 1:
        listing = "".join(f"\n  {name}: {answer}" for name, answer in answers.items())
        raise Failure(f"answers differ on {subject}:{listing}")
