"""Fang and Yu's table 1 on our data, with the default method, and CPU time for each step.

python -m benchmarks.quality.mine [zh] [ja] [en]

`en` turns the Chinese reference list round: its translations are the terms.
"""

import sys
import time
from collections import defaultdict

from benchmarks.corpora import pages as mine_data
from duiyi.core.mine.pages.directions import METHODS
from duiyi.core.mine.pages.mining import mine_terms
from duiyi.core.model import Language


def inverted(gold: dict[str, list[str]]) -> dict[str, list[str]]:
    """Of several translations, only the first is sure to be meant."""
    english = defaultdict(list)
    for term, translations in gold.items():
        english[translations[0]].append(term)
    return english


def measure(language: Language) -> None:
    english = language is Language.ENGLISH
    name = "zh" if english else str(language)
    start = time.process_time()
    pages = mine_data.pages(name)
    print(f"{language}: {len(pages)} pages read in {time.process_time() - start:.1f} s")
    gold = inverted(mine_data.gold(name)) if english else mine_data.gold(name)
    for method in METHODS[: 1 if english else None]:
        start = time.process_time()
        entries = mine_terms(pages, list(gold), language, method, limit=30)
        seconds = time.process_time() - start
        ranked, proposed = [], []
        for entry in entries:
            right = [mine_data.is_right(e.text, gold[entry.term.text]) for e in entry.equivalents]
            ranked.append(right)
            proposed += [r for r, e in zip(right, entry.equivalents, strict=True) if e.proposed]
        figures = " ".join(f"top{n}={mine_data.top(ranked, n):.3f}" for n in (30, 10, 5, 3, 1))
        print(f"  {method:9} {figures} proposed={sum(proposed)}/{len(proposed)} {seconds:.1f} s")


if __name__ == "__main__":
    for code in sys.argv[1:] or ("zh", "ja", "en"):
        measure(Language(code))
