"""The speed-up on each workload, as an SVG bar chart on a logarithmic axis."""

import math
from collections.abc import Mapping
from html import escape
from statistics import geometric_mean

from .markdown import times

# Mid-tones on no background, so that one file suits light and dark pages.
_INK = "#768390"
_FASTER = "#2f81f7"
_SLOWER = "#db6d28"

_WIDTH = 640
_LEFT, _RIGHT, _TOP, _BOTTOM = 110, 50, 52, 26
_ROW, _BAR = 20, 13


def _text(x: float, y: float, content: str, anchor: str = "start", style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y}" text-anchor="{anchor}"{style}>{escape(content)}</text>'


def draw(speed_ups: Mapping[str, float]) -> str:
    low = min(1.0, *speed_ups.values()) / 1.1
    high = max(2.0, *speed_ups.values())
    axis = _TOP + _ROW * len(speed_ups)

    def x(ratio: float) -> float:
        return _LEFT + (_WIDTH - _LEFT - _RIGHT) * math.log(ratio / low) / math.log(high / low)

    title = "regmax: speed-up over the fastest of Hyperscan, RE2 and Oniguruma"
    mean = times(geometric_mean(speed_ups.values()))
    shapes = [
        f"<title>{title}</title>",
        _text(8, 18, title, style=' font-size="14" font-weight="bold"'),
        _text(8, 36, f"One thread, whole process. Geometric mean {mean}."),
    ]
    for tick in (step * 10.0**power for power in range(-3, 5) for step in (1, 2, 5)):
        if low <= tick <= high:
            line = f'd="M{x(tick):.1f} {_TOP - 4}V{axis + 2}" stroke="{_INK}"'
            shapes.append(f'<path {line} stroke-opacity="{1 if tick == 1 else 0.2}"/>')
            shapes.append(_text(x(tick), axis + 17, f"{tick:g}×", "middle"))
    for row, name in enumerate(sorted(speed_ups, key=lambda name: -speed_ups[name])):
        ratio, y = speed_ups[name], _TOP + _ROW * row
        left, right = sorted((x(1), x(ratio)))
        box = f'x="{left:.1f}" y="{y + 2}" width="{right - left:.1f}" height="{_BAR}"'
        shapes.append(f'<rect {box} fill="{_FASTER if ratio >= 1 else _SLOWER}"/>')
        shapes.append(_text(_LEFT - 8, y + _BAR, name, "end"))
        shapes.append(_text(right + 5, y + _BAR, times(ratio)))

    frame = f'width="{_WIDTH}" height="{axis + _BOTTOM}" viewBox="0 0 {_WIDTH} {axis + _BOTTOM}"'
    font = f'font-family="sans-serif" font-size="12" fill="{_INK}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" role="img" {frame} {font}>'
    return "\n".join([opening, *shapes, "</svg>\n"])
