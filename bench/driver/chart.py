"""The speed-up on each workload, as an SVG bar chart on a logarithmic axis."""

import math
from collections.abc import Callable, Mapping
from html import escape
from statistics import geometric_mean

from .markdown import times

# Mid-tones on no background, so that one file suits light and dark pages.
_INK = "#768390"
_FASTER = "#2f81f7"
_SLOWER = "#db6d28"

_WIDTH = 640
_LEFT, _RIGHT, _TOP, _BOTTOM = 110, 50, 46, 20
_ROW, _BAR = 18, 12


def _text(x: float, y: float, content: str, anchor: str = "start", style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y}" text-anchor="{anchor}"{style}>{escape(content)}</text>'


def _bar(y: int, name: str, ratio: float, x: Callable[[float], float]) -> list[str]:
    left, right = sorted((x(1), x(ratio)))
    box = f'x="{left:.1f}" y="{y + 2}" width="{right - left:.1f}" height="{_BAR}"'
    return [
        f'<rect {box} fill="{_FASTER if ratio >= 1 else _SLOWER}"/>',
        _text(_LEFT - 8, y + _BAR, name, "end"),
        _text(right + 5, y + _BAR, times(ratio)),
    ]


def draw(tables: Mapping[str, Mapping[str, float]], vectors: str) -> str:
    """`tables` has the speed-ups by workload, under each table's title."""
    ratios = [ratio for speed_ups in tables.values() for ratio in speed_ups.values()]
    low, high = min(1.0, *ratios) / 1.1, max(2.0, *ratios)

    def x(ratio: float) -> float:
        return _LEFT + (_WIDTH - _LEFT - _RIGHT) * math.log(ratio / low) / math.log(high / low)

    title = "regmax: speed-up over the fastest of Hyperscan, RE2 and Oniguruma"
    shapes = [
        f"<title>{title}</title>",
        _text(8, 18, title, style=' font-size="14" font-weight="bold"'),
        _text(8, 36, f"One thread, whole process, {vectors.upper()}."),
    ]
    steps = (step * 10.0**power for power in range(-3, 5) for step in (1, 2, 5))
    ticks = [tick for tick in steps if low <= tick <= high]
    y = _TOP
    for name, speed_ups in tables.items():
        mean, worst = times(geometric_mean(speed_ups.values())), times(min(speed_ups.values()))
        heading = f"{name}: geometric mean {mean}, worst {worst}"
        shapes.append(_text(8, y + _BAR, heading, style=' font-weight="bold"'))
        y += _ROW + 4
        for tick in ticks:
            line = f'd="M{x(tick):.1f} {y - 2}v{_ROW * len(speed_ups) + 2}" stroke="{_INK}"'
            shapes.append(f'<path {line} stroke-opacity="{1 if tick == 1 else 0.2}"/>')
        for workload in sorted(speed_ups, key=speed_ups.__getitem__, reverse=True):
            shapes += _bar(y, workload, speed_ups[workload], x)
            y += _ROW
        y += 6
    shapes += [_text(x(tick), y + 11, f"{tick:g}×", "middle") for tick in ticks]

    frame = f'width="{_WIDTH}" height="{y + _BOTTOM}" viewBox="0 0 {_WIDTH} {y + _BOTTOM}"'
    font = f'font-family="sans-serif" font-size="12" fill="{_INK}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" role="img" {frame} {font}>'
    return "\n".join([opening, *shapes, "</svg>\n"])
