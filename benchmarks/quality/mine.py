"""Fang and Yu's table 1 on our data, with the default method, and CPU time for each step.

python -m benchmarks.quality.mine [zh] [ja] [en]

`en` has few terms of its own, so it is also measured on the Chinese pages, with their reference
list turned round: its translations are the terms.
"""

import sys
import time
from collections import defaultdict

from benchmarks.corpora import pages as mine_data
from duiyi.core.mine.pages import DIRECTIONS, Direction, direction_to
from duiyi.core.mine.pages.mining import mine_terms
from duiyi.core.model import Language

TURNED_ROUND = {Language.ENGLISH}


def inverted(gold: dict[str, list[str]]) -> dict[str, list[str]]:
    """Of several translations, only the first is sure to be meant."""
    turned = defaultdict(list)
    for term, translations in gold.items():
        turned[translations[0]].append(term)
    return turned


def measure(direction: Direction, turned_round: bool) -> None:
    language = direction.equivalent_language
    name = direction.term_language if turned_round else language
    start = time.process_time()
    pages = mine_data.pages(name)
    print(f"{language}: {len(pages)} pages of {name} read in {time.process_time() - start:.1f} s")
    gold = inverted(mine_data.gold(name)) if turned_round else mine_data.gold(name)
    for method in direction.methods:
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


def main() -> None:
    for direction in [direction_to(Language(code)) for code in sys.argv[1:]] or DIRECTIONS:
        measure(direction, turned_round=False)
        if direction.equivalent_language in TURNED_ROUND:
            measure(direction, turned_round=True)


if __name__ == "__main__":
    main()
