"""The time from saving a study to holding its reloaded page, with this script in the browser's place."""

import re
import statistics
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urljoin

from builds import assets
from harness import ENVIRONMENT, PAPERS, TERMWISE, Harness, Row, varied

SAVES = 7
PAUSE_SECONDS = 0.3


def latency(harness: Harness) -> list[Row]:
    return [study_latency(harness, paper) for paper in PAPERS]


def study_latency(harness: Harness, paper: Path) -> Row:
    [cold] = harness.side_by_side(lambda: harness.build(paper))
    text = paper.read_text("utf-8")
    study = harness.folder() / paper.name
    study.write_text(text, "utf-8")
    command = [TERMWISE, "serve", study, "--port", "0"]
    with subprocess.Popen(command, env=ENVIRONMENT, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as server:
        try:
            port = port_of(server)
            seconds = statistics.median(reload_time(port, study, varied(text, save + 1)) for save in range(SAVES))
        finally:
            server.terminate()
    work = f"`serve`, from save to reloaded page ({paper.stem}), against its cold build"
    return Row(work, f"{seconds:.2f} s, {cold.seconds:.2f} s", seconds / cold.seconds, 1 / 4)


def port_of(server: subprocess.Popen) -> int:
    output = ""
    for line in server.stdout:
        output += line
        if address := re.search(r"http://127\.0\.0\.1:(\d+)/", line):
            return int(address[1])
    raise subprocess.CalledProcessError(server.wait(), server.args, output)


def fetch(port: int, path: str) -> str:
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        connection.request("GET", path)
        reply = connection.getresponse()
        if reply.status != 200:
            raise RuntimeError(f"{path} gave status {reply.status}")
        return reply.read().decode()
    finally:
        connection.close()


def reload_time(port: int, study: Path, text: str) -> float:
    """Waits for news as the page's reload script does, then loads the page with its style sheets and scripts."""
    path = f"/{study.stem}/index.html"
    edition = re.search(r'data-edition="(\d+)"', fetch(port, path))[1]
    with ThreadPoolExecutor(1) as browser:
        news = browser.submit(fetch, port, f"/.termwise/edition?{edition}")
        time.sleep(PAUSE_SECONDS)
        saved = time.perf_counter()
        study.write_text(text, "utf-8")
        if news.result() == edition:
            raise RuntimeError(f"saving {study.name} reloaded nothing")
    page = fetch(port, path)
    for address in assets(page):
        fetch(port, urljoin(path, address))
    seconds = time.perf_counter() - saved
    if 'id="termwise-errors"' in page:
        raise RuntimeError(f"{study.name} did not build after the change")
    return seconds
