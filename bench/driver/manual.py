"""Puts a run's tables into docs/performance.md, each between the two comments with its name."""

from .system import ROOT

PAGE = ROOT / "docs/performance.md"
CHART = ROOT / "docs/images/speed.svg"


def put(name: str, content: str) -> None:
    """A name that the page lacks goes at its end."""
    opening, closing = f"<!-- bench/run {name} -->", f"<!-- end of {name} -->"
    page = PAGE.read_text(encoding="utf-8")
    if opening not in page:
        page += f"\n{opening}{closing}\n"
    before, after = page.partition(opening)[0], page.partition(closing)[2]
    PAGE.write_text(f"{before}{opening}\n{content}\n\n{closing}{after}", encoding="utf-8")
