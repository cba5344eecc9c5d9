"""Running a tool in a process of its own, to learn what it costs. Needs Linux or macOS."""

import json
import os
import subprocess
import sys
import time
from importlib.util import find_spec
from pathlib import Path


def require_peer(package: str) -> None:
    if not find_spec(package):
        sys.exit(f"Install the peer first: pip install {package}")


def run(name: str, command: list, cache: Path) -> tuple[list[dict], float, float, float]:
    """The JSON that it prints, the seconds by the clock and of processor time, and the peak MB."""
    start = time.perf_counter()
    environment = os.environ | {"DUIYI_CACHE": str(cache)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        printed = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"“{name}” failed with status {os.waitstatus_to_exitcode(status)}.")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    processor = usage.ru_utime + usage.ru_stime
    return json.loads(printed), seconds, processor, megabytes
