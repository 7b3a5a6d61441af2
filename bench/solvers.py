"""The rows that JMH measures. The benchmarks themselves are in src/bench/java."""

import json
from functools import cache
from pathlib import Path

from harness import JAVA, PAPERS, ROOT, Harness, Row, run


@cache
def jar() -> Path:
    run("mvn", "-B", "-q", "-Pbench", "-Dquick", "-Dmaven.test.skip=true", "package")
    return ROOT / "target" / "bench" / "termwise.jar"


def compare(harness: Harness, benchmark: str, ours: str, theirs: str, work: str) -> list[Row]:
    results = harness.folder() / "jmh.json"
    studies = "study=" + ",".join(paper.stem for paper in PAPERS)
    run(JAVA, "-cp", jar(), "org.openjdk.jmh.Main", benchmark, "-p", studies, "-foe", "true", "-rf", "json", "-rff", results)
    microseconds = {
        (result["params"]["study"], result["benchmark"].split(".")[-1]): result["primaryMetric"]["score"]
        for result in json.loads(results.read_text())
    }
    pairs = [(paper.stem, microseconds[paper.stem, ours], microseconds[paper.stem, theirs]) for paper in PAPERS]
    return [Row(work.format(name), f"{first:,.1f} µs, {second:,.1f} µs", first / second, 1) for name, first, second in pairs]


def taylor(harness: Harness) -> list[Row]:
    return compare(harness, "TaylorBenchmark", "taylor", "dop853", "`taylor` at 1e-13 ({}), against Hipparchus DOP853")


def caputo(harness: Harness) -> list[Row]:
    return compare(harness, "CaputoBenchmark", "reference", "abm", "Caputo reference at 1e-9 ({}), against `abm` at 1e-6")
