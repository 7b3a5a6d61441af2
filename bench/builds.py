"""The rows that build the five papers, or fifty variants of them."""

import json
import re
import shutil
import sys
from functools import cache
from pathlib import Path

import yaml
from harness import PAPERS, ROOT, Cost, Harness, Row, run, varied

HEAVIEST_PAGE_KB = 300


def cold(harness: Harness) -> list[Row]:
    charts = count_charts(harness.site())
    models = harness.folder() / "models.json"
    models.write_text(json.dumps([yaml.safe_load(paper.read_text("utf-8")) for paper in PAPERS], default=str))

    def baseline(count: int) -> Cost:
        return run(sys.executable, ROOT / "bench" / "baseline.py", models, str(count), harness.folder())

    # Matplotlib builds its font cache on first use.
    baseline(1)
    ours, theirs = harness.side_by_side(lambda: harness.build(*PAPERS), lambda: baseline(charts))
    work = f"Cold build of the five papers, against Python with {charts} charts"
    return [Row(work, f"{ours.seconds:.2f} s, {theirs.seconds:.2f} s", ours.seconds / theirs.seconds, 1 / 3)]


def count_charts(site: Path) -> int:
    """A legend's swatches are SVG too, but have no role."""
    return sum(len(re.findall(r'<svg[^>]* role="img"', page.read_text("utf-8"))) for page in site.glob("*/*.html"))


@cache
def collection_costs(harness: Harness) -> list[Cost]:
    """A cold build of fifty studies, the same again into the finished site, and a cold build of five."""
    studies, site = harness.folder(), harness.folder()
    for paper in PAPERS:
        for number in range(10):
            (studies / f"{paper.stem}-{number}.yaml").write_text(varied(paper.read_text("utf-8"), number), "utf-8")

    def from_nothing() -> Cost:
        shutil.rmtree(site)
        return harness.build(studies, out=site)

    return harness.side_by_side(from_nothing, lambda: harness.build(studies, out=site), lambda: harness.build(*PAPERS))


def rebuild(harness: Harness) -> list[Row]:
    fresh, again, _ = collection_costs(harness)
    work = "Rebuild of 50 unchanged studies, against their cold build"
    return [Row(work, f"{again.seconds:.2f} s, {fresh.seconds:.2f} s", again.seconds / fresh.seconds, 1 / 5)]


def fifty(harness: Harness) -> list[Row]:
    many, _, few = collection_costs(harness)
    measured = f"{many.seconds:.2f} s and {many.megabytes:.0f} MB, {few.seconds:.2f} s and {few.megabytes:.0f} MB"
    return [Row("Cold build of 50 studies, against 5", measured, many.seconds / few.seconds, 10)]


def assets(page: str) -> list[str]:
    """The addresses of a page's style sheets and scripts."""
    addresses = re.findall(r'<(?:link|script)\b[^>]*\b(?:href|src)="([^"?]+)', page)
    return [address for address in addresses if address.endswith((".css", ".js"))]


def weight(harness: Harness) -> list[Row]:
    def kilobytes(page: Path) -> float:
        files = [page, *(page.parent / address for address in assets(page.read_text("utf-8")))]
        return sum(file.stat().st_size for file in files) / 1000

    size, name = max((kilobytes(harness.site() / paper.stem / "index.html"), paper.stem) for paper in PAPERS)
    work = f"Heaviest Overview ({name}), against {HEAVIEST_PAGE_KB} kB"
    return [Row(work, f"{size:.0f} kB", size / HEAVIEST_PAGE_KB, 1)]
