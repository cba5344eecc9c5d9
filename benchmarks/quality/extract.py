"""The three extraction methods side by side, and the graded lexicon level by level.

    DUIYI_DATA=... python -m benchmarks.quality.extract [--method NAME]

A case is one term in one translation, judged against the renderings listed for that translation.
"""

import argparse
from collections.abc import Sequence
from dataclasses import replace

from benchmarks.corpora.terms import Corpus, corpora
from duiyi.core.extract import METHODS
from duiyi.core.extract.evaluation import evaluate
from duiyi.core.extract.extractor import Extractor
from duiyi.core.languages import equivalent_key
from duiyi.core.model import Entry, Reason


def as_cases(corpus: Corpus, entries: Sequence[Entry]) -> tuple[list[Entry], list[tuple[str, str]]]:
    """An entry for each case, and the pairs that are right for each."""
    cases, pairs = [], []
    for entry in entries:
        for name, renderings in corpus.renderings.items():
            case = replace(entry.term, text=f"{entry.term.text} in {name}")
            cases.append(Entry(case, tuple(e for e in entry.equivalents if e.translation == name)))
            pairs += [(case.text, text) for text in renderings.get(entry.term.text, ())]
    return cases, pairs


def precision_by_level(cases: Sequence[Entry], pairs: Sequence[tuple[str, str]], least: int) -> str:
    """Of pairs seen at least so often. One word of a right phrase counts as right."""
    right = {(case, equivalent_key(part)) for case, text in pairs for part in (text, *text.split())}
    listed = {case for case, _ in pairs}
    verdicts: dict[str, list[bool]] = {name: [] for name in ("dictionary", "4", "3", "2", "1")}
    for case in (case for case in cases if case.term.text in listed):
        for found in (found for found in case.equivalents if found.count >= least):
            level = "dictionary" if Reason.DICTIONARY in found.reasons else str(found.level)
            verdicts[level].append((case.term.text, equivalent_key(found.text)) in right)
    return " ".join(f"{name}={sum(v) / max(len(v), 1):.2f}" for name, v in verdicts.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--method", choices=METHODS, action="append", help="by default, all")
    methods = parser.parse_args().method or METHODS
    for corpus in corpora():
        for method in methods:
            entries = Extractor(corpus.documents, method=method).entries(list(corpus.kinds))
            cases, pairs = as_cases(corpus, entries)
            first, proposed = evaluate(cases, pairs)
            print(
                f"{corpus.name} {method}: P={first.precision:.3f} R={first.recall:.3f}",
                f"F={first.f:.3f} proposed F={proposed.f:.3f}",
            )
            for least in (1, 3) if method == "graded" else ():
                print(f"  by level, seen {least}+ times:", precision_by_level(cases, pairs, least))


if __name__ == "__main__":
    main()
