"""How many of a translator's romanised names the matcher can read, with and without his table."""

import argparse
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import patch

from benchmarks.corpora.terms import Corpus, corpora
from duiyi.core.extract.translators import orthographies
from duiyi.core.model import USUAL_SYSTEMS, Kind, Romanisation
from duiyi.core.romanisation import (
    USUAL,
    Orthography,
    Readings,
    learning,
    orthography,
    spelled_runs,
)
from duiyi.core.romanisation.systems import TABLED_SYSTEMS, as_printed

# Each is withheld with its own kin, which would give it away.
KIN = {Romanisation.LEGGE, Romanisation.LEGGE_1861, Romanisation.SACRED_BOOKS}


def names(corpus: Corpus, translator: str) -> Iterator[tuple[str, str]]:
    """The renderings of persons and places that are a syllable for each character."""
    for term, renderings in corpus.renderings[translator].items():
        for text in renderings if corpus.kinds[term] in (Kind.PERSON, Kind.PLACE) else ():
            parts = re.split("[- ]", as_printed(text))
            if len(parts) == len(term) and all(map(orthography.SYLLABLE_SHAPE.fullmatch, parts)):
                yield term, text


@contextmanager
def without(system: Romanisation) -> Iterator[None]:
    withheld = (KIN if system in KIN else {system}) - set(USUAL_SYSTEMS)
    rest = tuple(one for one in TABLED_SYSTEMS if one not in withheld)
    with patch.object(learning, "TABLED_SYSTEMS", rest):
        learning._tabled.cache_clear()
        learning._within_reach.cache_clear()
        with patch.object(orthography, "TABLED_SYSTEMS", rest):
            yield
    learning._tabled.cache_clear()
    learning._within_reach.cache_clear()


def unread(cases: list[tuple[str, str]], spelling: Orthography, readings: Readings) -> list[str]:
    def spells(part: str, character: str) -> bool:
        return any(spelled_runs(part, character, readings, spelling))

    return [
        f"{term} {text}"
        for term, text in cases
        if not all(map(spells, re.split("[- ]", text), term))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--errors", action="store_true", help="list each miss")
    errors, readings = parser.parse_args().errors, Readings()
    for corpus in corpora():
        for whose, found in orthographies(corpus.documents, readings).items():
            if not (cases := list(names(corpus, whose[0]))):
                continue
            with without(found.systems[0]):
                blind = orthographies(corpus.documents, readings)[whose]
            print(corpus.name, whose[0], *found.systems, f"{len(cases)} names")
            for label, spelling in (
                ("pinyin and Wade-Giles", USUAL),
                ("his table", replace(found, learnt=frozenset())),
                ("his table, and learning", found),
                ("learning, his table withheld", blind),
            ):
                missed = unread(cases, spelling, readings)
                print(f"  {label}: {len(cases) - len(missed)}", *missed * errors, sep="; ")


if __name__ == "__main__":
    main()
