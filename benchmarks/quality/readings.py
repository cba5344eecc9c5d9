"""Readings against a model-labelled list of hard ones, and against translators' spellings."""

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.corpora.tables import data_folder, read_rows
from duiyi.core.align.sentences import align_documents
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.extractor import Extractor
from duiyi.core.importing import read_documents
from duiyi.core.model import Entry, Kind
from duiyi.core.romanisation import Reading, Readings, read_term, spelt_syllables, toneless

CORPORA = (
    "terms/allen/corpus.tsv",
    "terms/analects/corpus.tsv",
    "terms/legge-1893/corpus.tsv",
    "scale/shiji.tsv",
)
Case = tuple[str, Reading, bool]
"""What was expected, what was read, and whether they agree."""


def hard_cases(readings: Readings) -> Iterator[Case]:
    for term, kind, right in read_rows(Path(__file__).with_name("hard-readings.tsv"))[1:]:
        found = read_term(term, Kind(kind), readings)
        yield f"{term} {right}", found, found.text.lower() == right


def entries_of(corpus: str) -> list[Entry]:
    extractor = Extractor(align_documents(read_documents([data_folder() / corpus]).documents))
    return list(extractor.entries([term.text for term in extractor.discover(None)]))


def spelt_cases(entries: Iterable[Entry], readings: Readings) -> Iterator[Case]:
    """Each name in which a translation's first rendering spells a polyphonic character."""
    for entry in entries:
        term, kind = entry.term.text, entry.term.kind
        first = {one.translation: one for one in reversed(entry.equivalents) if one.count}
        for one in first.values() if kind in (Kind.PERSON, Kind.PLACE) else ():
            spelt = spelt_syllables(one.text, term, readings)
            if places := [at for at in spelt if is_polyphonic(term[at])]:
                found = read_term(term, kind, readings)  # Without the translators' evidence.
                ours = found.text.split()
                agree = all(toneless(ours[at]) in spelt[at] for at in places)
                yield f"{term} {one.text}", found, agree


def is_polyphonic(character: str) -> bool:
    """Tones aside, since translators print none."""
    return len({toneless(entry.reading[0]) for entry in cedict().lookup(character)}) > 1


def report(name: str, cases: Iterable[Case], errors: bool) -> None:
    listed = list(cases)
    misses = [(expected, found) for expected, found, right in listed if not right]
    print(
        f"{name}: {len(listed) - len(misses)} of {len(listed)} agree;",
        f"{sum(found.doubtful for _, found, _ in listed)} are marked doubtful,",
        f"among them {sum(found.doubtful for _, found in misses)} of the {len(misses)} misses",
    )
    for expected, found in misses if errors else ():
        print(f"  {expected}: {found.text}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--errors", action="store_true", help="list each miss")
    errors, readings = parser.parse_args().errors, Readings()
    report("hard readings", hard_cases(readings), errors)
    for corpus in CORPORA:
        report(corpus, spelt_cases(entries_of(corpus), readings), errors)


if __name__ == "__main__":
    main()
