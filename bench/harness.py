"""Runs and times whole processes, and makes the studies that they build."""

import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TERMWISE = ROOT / "termwise"
PAPERS = [ROOT / "studies" / f"{name}.yaml" for name in ("dengue", "ebola", "hepatitis-e", "monkeypox", "sars-cov-2")]
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
ENVIRONMENT = {**os.environ, "JAVA_OPTS": "-Xmx512m " + os.environ.get("JAVA_OPTS", "")}


@dataclass(frozen=True)
class Row:
    """A line of the table. The target is met if the ratio is within the limit."""

    work: str
    measured: str
    ratio: float
    limit: float


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def run(*command: str | Path) -> Cost:
    """The wall time and peak resident memory of a command, which must succeed."""
    with tempfile.TemporaryFile("w+") as log:
        started = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, env=ENVIRONMENT, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            log.seek(0)
            raise subprocess.CalledProcessError(process.returncode, command, log.read())
    return Cost(seconds, usage.ru_maxrss / 1024)


def varied(study: str, number: int) -> str:
    """A study with its first decimal parameter changed in a late digit, differently for each number."""
    changed, count = re.subn(r"(?ms)(^parameters:.*?: \d+\.\d+)", rf"\g<1>0000{number:03d}", study, count=1)
    if count != 1:
        raise ValueError("the study has no decimal parameter to vary")
    return changed


class Harness:
    def __init__(self, scratch: Path, repeats: int) -> None:
        self.scratch = scratch
        self.repeats = repeats
        self._site: Path | None = None

    def folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))

    def site(self) -> Path:
        """The site of the five papers. Building it first also lets the launcher prepare its jar, untimed."""
        if self._site is None:
            self._site = self.folder()
            run(TERMWISE, "build", *PAPERS, "--out", self._site)
        return self._site

    def build(self, *studies: Path, out: Path | None = None) -> Cost:
        """One build, by default into an empty folder."""
        self.site()
        return run(TERMWISE, "build", *studies, "--out", out or self.folder())

    def side_by_side(self, *jobs: Callable[[], Cost]) -> list[Cost]:
        """The median cost of each job. They take turns, so that a busy spell slows them alike."""
        rounds = [[job() for job in jobs] for _ in range(self.repeats)]
        return [
            Cost(statistics.median(cost.seconds for cost in costs), statistics.median(cost.megabytes for cost in costs))
            for costs in zip(*rounds)
        ]

    @staticmethod
    def java_version() -> str:
        return " ".join(subprocess.check_output([JAVA, "--version"], text=True).split()[:2])
