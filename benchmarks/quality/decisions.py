"""How much a hundred decisions on some terms help the ranker with the others.

    DUIYI_DATA=... python -m benchmarks.quality.decisions

A corpus's terms are dealt into two halves, the commonest first. The gold decides on one half, the
corpus is extracted again, and the other half is measured; then the halves change places. The
weights are fitted without the corpus.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

from benchmarks.fit.ranker.cases import Answer, answers, key, labelled_corpora, measure, read_cases
from benchmarks.fit.ranker.fitting import fit
from duiyi.core.model import Knowledge

DECISIONS = 100


def decide_pairs(found: Sequence[Answer]) -> Knowledge:
    """Accept or reject each proposed pair."""
    right: dict[tuple[str, str], bool] = defaultdict(bool)
    for term, gold, equivalents in found:
        for text in (each.text for each in equivalents if each.proposed):
            right[term, text] |= key(text) in map(key, gold)
    decided = list(right)[:DECISIONS]
    return Knowledge(
        accepted=tuple(pair for pair in decided if right[pair]),
        rejected=tuple(pair for pair in decided if not right[pair]),
    )


def confirm_occurrences(found: Sequence[Answer]) -> Knowledge:
    """Mark one occurrence of each right rendering, whether or not the ranker had found it."""
    pairs = dict.fromkeys((term, text) for term, gold, _ in found for text in gold)
    return Knowledge(confirmed=tuple(islice(pairs, DECISIONS)))


def main() -> None:
    corpora = labelled_corpora()
    everything = [cases for corpus in corpora for cases in read_cases(corpus)]
    pooled: dict[str, list[Answer]] = defaultdict(list)
    for corpus in corpora:
        weights = fit([cases for cases in everything if cases.corpus != corpus.name])
        own = (cases for cases in everything if cases.corpus == corpus.name)
        before = [answer for cases in own for answer in answers(cases, weights)]
        source = "\n".join(document.source for document in corpus.documents)
        terms = sorted(corpus.kinds, key=lambda term: -source.count(term))
        before.sort(key=lambda answer: terms.index(answer.term))
        results: dict[str, list[Answer]] = defaultdict(list, before=before)
        for review in (decide_pairs, confirm_occurrences):
            for reviewed in (terms[::2], terms[1::2]):
                knowledge = review([answer for answer in before if answer.term in reviewed])
                for cases in read_cases(corpus, knowledge):
                    after = answers(cases, weights)
                    results[review.__name__] += [one for one in after if one.term not in reviewed]
        report(corpus.name, results)
        for name, found in results.items():
            pooled[name] += found
    report("all", pooled)


def report(corpus: str, results: dict[str, list[Answer]]) -> None:
    figures = {name: measure(found) for name, found in results.items()}
    columns = (f"{name}: F={m['F']:.3f} multi_F={m['multi_F']:.3f}" for name, m in figures.items())
    print(corpus, *columns, sep="\t", flush=True)


if __name__ == "__main__":
    main()
