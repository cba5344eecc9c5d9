"""Time and peak memory of `duiyi extract` on the whole Shi Ji, beside PyPI's eflomal.

    pip install eflomal
    python -m benchmarks.speed.extract [--rows N] [--tenfold]

Duiyi reads scale/shiji.tsv, aligns it, discovers 5,000 terms and ranks their equivalents in two
translations. eflomal only aligns the Chinese characters with the English words, in both directions
and with its default settings. Each runs in a process of its own. Needs Linux or macOS.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.corpora.tables import data_folder, read_rows
from benchmarks.speed.timed_process import require_peer, run

TERMS = 5000
PEER = r"""
import re, sys, eflomal
rows = [line.split("\t") for line in open(sys.argv[1], encoding="utf-8")][1:]
chinese = [" ".join(re.findall(r"\w", row[0])) for row in rows]
english = [" ".join(re.findall(r"\w+", row[2].lower())) for row in rows]
eflomal.Aligner().align(chinese, english, sys.argv[1] + ".forward", sys.argv[1] + ".reverse")
print("[]")
"""


def write_table(path: Path, rows: list[list[str]]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.writelines("\t".join(row) + "\n" for row in rows)
    return path


def extraction(table: Path) -> list:
    flags = ["--limit", str(TERMS), "--format", "json"]
    return [sys.executable, "-m", "duiyi.cli", "extract", table, *flags]


def time_single_terms(table: Path) -> None:
    # Imported late, because a child process starts with its parent's peak memory.
    from duiyi.core.align.sentences import align_documents
    from duiyi.core.extract.extractor import Extractor
    from duiyi.core.importing import read_documents

    extractor = Extractor(align_documents(read_documents([table]).documents))
    terms = sorted(extractor.discover(TERMS), key=lambda term: -term.frequency - term.nested)
    seconds = []
    for term in terms[::50]:
        start = time.perf_counter()
        extractor.entries([term.text])
        seconds.append(time.perf_counter() - start)
    print(
        f"One more term: median {1000 * median(seconds):.0f} ms; the commonest, {terms[0].text} "
        f"({terms[0].frequency + terms[0].nested} occurrences), {1000 * seconds[0]:.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, help="use only the first rows")
    parser.add_argument("--tenfold", action="store_true", help="also run on ten copies of the rows")
    options = parser.parse_args()
    require_peer("eflomal")
    header, *rows = read_rows(data_folder() / "scale" / "shiji.tsv")
    rows = rows[: options.rows]
    with tempfile.TemporaryDirectory() as folder:
        table = write_table(Path(folder, "once.tsv"), [header, *rows])
        commands = {
            "eflomal": [sys.executable, "-c", PEER, table],
            "duiyi, first run": extraction(table),
            "duiyi": extraction(table),
        }
        if options.tenfold:
            large = write_table(Path(folder, "tenfold.tsv"), [header, *rows * 10])
            commands["duiyi, tenfold"] = extraction(large)
        print("| Tool | Seconds | Ratio to eflomal | CPU seconds | Peak MB |")
        costs = {}
        for name, command in commands.items():
            _, seconds, processor, megabytes = run(name, command, Path(folder, "cache"))
            costs[name] = seconds, megabytes
            figures = f"{seconds:.1f} | {seconds / costs['eflomal'][0]:.2f} | {processor:.1f}"
            print(f"| {name} | {figures} | {megabytes:.0f} |", flush=True)
        if options.tenfold:
            growth = zip(costs["duiyi, tenfold"], costs["duiyi"], strict=True)
            print("Tenfold: time x{:.1f}, memory x{:.1f}".format(*(a / b for a, b in growth)))
        time_single_terms(table)


if __name__ == "__main__":
    main()
