"""Time and peak memory of `duiyi align` on a long text, beside PyPI's galechurch.

    pip install galechurch
    python -m benchmarks.speed.align [--rows 10000]

The Chinese and English of the first rows of scale/shiji.tsv are given as two files. Each tool runs
in a process of its own; Duiyi's first run builds its caches. Needs Linux or macOS.
"""

import argparse
import sys
import tempfile
from itertools import accumulate
from pathlib import Path

from benchmarks.corpora.aligned import letters
from benchmarks.corpora.tables import data_folder, read_rows
from benchmarks.speed.timed_process import require_peer, run

# The peer does not split sentences, so it gets a row a line, and the texts' true ratio of lengths.
PEER = """
import json, sys, galechurch
source, target = (open(name, encoding="utf-8").read().splitlines() for name in sys.argv[1:])
ratio = len("".join(target).replace(" ", "")) / len("".join(source))
stretched = ["x" * round(len(line) * ratio) for line in source]
beads = galechurch.align(stretched, target, max_block_size=10**10).beads
print(json.dumps([
    {"source": "".join(source[b.source_start:b.source_end]),
     "target": "".join(target[b.target_start:b.target_end])} for b in beads]))
"""


def ends(pairs: list[tuple[str, str]]) -> set[tuple[int, int]]:
    sides = (accumulate(map(letters, side)) for side in zip(*pairs, strict=True))
    return set(zip(*sides, strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000)
    options = parser.parse_args()
    require_peer("galechurch")
    table = read_rows(data_folder() / "scale" / "shiji.tsv")[1 : options.rows + 1]
    rows = [(row[0], row[2]) for row in table]
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder, "source.txt"), Path(folder, "target.txt")
        for path, lines in zip(files, zip(*rows, strict=True), strict=True):
            path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        ours = [sys.executable, "-m", "duiyi.cli", "align", *files, "--format", "json"]
        commands = {
            "galechurch": [sys.executable, "-c", PEER, *files],
            "duiyi, first run": ours,
            "duiyi": ours,
            "duiyi --presplit": [*ours, "--presplit"],
        }
        print("| Tool | Seconds | Ratio to galechurch | CPU seconds | Peak MB | Row ends found |")
        peer_seconds = None
        for name, command in commands.items():
            links, seconds, processor, megabytes = run(name, command, Path(folder, "cache"))
            peer_seconds = peer_seconds or seconds
            found = ends([(link["source"], link["target"]) for link in links]) & ends(rows)
            figures = f"{seconds:.1f} | {seconds / peer_seconds:.2f} | {processor:.1f}"
            print(f"| {name} | {figures} | {megabytes:.0f} | {len(found) / len(ends(rows)):.3f} |")


if __name__ == "__main__":
    main()
