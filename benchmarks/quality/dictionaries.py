"""What a user's dictionary does for the ranking: a fitting one, and a large noisy one."""

import argparse
import random
from pathlib import Path

from benchmarks.corpora.terms import corpora
from benchmarks.quality.extract import as_cases
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.attesting import attested_pairs
from duiyi.core.extract.evaluation import evaluate
from duiyi.core.extract.extractor import Extractor
from duiyi.core.importing import read_pairs
from duiyi.core.languages import fold
from duiyi.core.model import Knowledge, Pair
from duiyi.core.progress import no_progress

_FALSE_GLOSSES = 5


def noisy(terms: list[str], words: list[str], source: str) -> list[Pair]:
    """CC-CEDICT's modern glosses, and for every headword some words of the translations."""
    # A headword that the text lacks can have no effect, and is left out to save time.
    characters = set(fold(source))
    chance = random.Random(0)
    return [
        (headword, gloss)
        for headword in (*cedict().headwords, *terms)
        if characters.issuperset(fold(headword))
        for gloss in (*cedict().glosses(headword), *chance.choices(words, k=_FALSE_GLOSSES))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", nargs="+")
    wanted = parser.parse_args().corpus
    fitting = read_pairs(Path(__file__).with_name("classical-words.tsv"))
    for corpus in (one for one in corpora() if one.name in wanted):
        documents, terms = corpus.documents, list(corpus.kinds)
        words = [word for one in documents for t in one.translations for word in t.text.split()]
        noise = noisy(terms, list(filter(str.isalpha, words)), "".join(d.source for d in documents))
        trials = {"none": []} | {
            name: attested_pairs([UserGlossary(pairs)], documents, no_progress)
            for name, pairs in (("fitting", fitting), ("noisy", noise))
        }
        for name, pairs in trials.items():
            extractor = Extractor(documents, knowledge=Knowledge(attested=tuple(pairs)))
            first, proposed = evaluate(*as_cases(corpus, extractor.entries(terms)))
            print(
                f"{corpus.name}, {name} ({len(pairs):,} pairs):",
                f"F={first.f:.3f} proposed F={proposed.f:.3f}",
                flush=True,
            )


if __name__ == "__main__":
    main()
