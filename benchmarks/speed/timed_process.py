"""Running a tool in a process of its own, to learn what it costs. Needs Linux or macOS."""

import json
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, wait
from importlib.util import find_spec
from pathlib import Path

_SAMPLE_SECONDS = 0.2


def require_peer(package: str) -> None:
    if not find_spec(package):
        sys.exit(f"Install the peer first: pip install {package}")


def run(name: str, command: list, cache: Path) -> tuple[list[dict], float, float, float]:
    """The JSON that it prints, the seconds by the clock and of processor time, and the peak MB."""
    start = time.perf_counter()
    environment = os.environ | {"DUIYI_CACHE": str(cache)}
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process,
        ThreadPoolExecutor(1) as pool,
    ):
        reading, together = pool.submit(process.stdout.read), 0.0
        while not wait([reading], _SAMPLE_SECONDS).done:
            together = max(together, _family_megabytes(process.pid))
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"“{name}” failed with status {os.waitstatus_to_exitcode(status)}.")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    processor = usage.ru_utime + usage.ru_stime
    return json.loads(reading.result()), seconds, processor, max(megabytes, together)


def _family_megabytes(parent: int) -> float:
    """A process with its children, if it has any, counting shared pages once. Only Linux tells."""
    try:
        children = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
        family = [parent, *children] if children else []
        reports = [Path(f"/proc/{each}/smaps_rollup").read_text() for each in family]
    except OSError:
        return 0
    return sum(map(int, re.findall(r"^Pss: +(\d+)", "".join(reports), re.MULTILINE))) / 2**10
