"""What is known of some words, from the most trusted source to the least."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from duiyi.core.dictionaries import Dictionary, cedict
from duiyi.core.errors import InputError
from duiyi.core.languages import HAN_RUN, fold
from duiyi.core.model import Sense
from duiyi.core.project.lookup.dates import ReignDate, find_dates
from duiyi.core.project.lookup.shelf import shelved
from duiyi.core.project.project import Project
from duiyi.core.romanisation import with_tone_mark
from duiyi.core.tokens import Segmenter

_LONGEST_HEADWORD = 12


class Gloss(NamedTuple):
    word: str
    pinyin: str
    senses: tuple[str, ...]

    @property
    def meaning(self) -> str:
        """The senses run together, with a semicolon after each that has no stop of its own."""
        closed = (one if one[-1:] in ".;:。；：" else f"{one};" for one in self.senses)
        return " ".join(closed).removesuffix(";")


class Explanation(NamedTuple):
    """`added` is by the dictionary's name. `problems` tell of those that could not be asked."""

    dates: dict[str, ReignDate]
    own: list[Gloss]
    added: dict[str, list[Gloss]]
    modern: list[Gloss]
    problems: list[str]


def explain(project: Project, text: str, *, divide: bool = True) -> Explanation:
    """Each source cuts the text into the words that it knows, if it may `divide`.

    A date is one unit, and its characters are not explained.
    """
    dates = {text[slice(*date.span)]: date for date in find_dates(text)}
    whole, rest = sorted(dates, key=len, reverse=True), text
    for words in whole:
        rest = rest.replace(words, " ")
    runs = [found[0] for found in HAN_RUN.finditer(rest)]
    if not divide:
        whole, runs = [text], []
    added, problems = {}, []
    for dictionary in shelved(project):
        try:
            known = dictionary.entries(_pieces(runs))
            if glosses := _glosses(dictionary, [*whole, *_cut(runs, known)]):
                added[dictionary.name] = glosses
        except InputError as error:
            problems.append(str(error))
    modern = _glosses(cedict(), [*whole, *(Segmenter().words(rest) if runs else ())])
    return Explanation(dates, _own(project, whole, runs), added, modern, problems)


def _pieces(runs: Sequence[str]) -> set[str]:
    sizes = range(1, _LONGEST_HEADWORD + 1)
    return {run[at : at + size] for run in runs for at in range(len(run)) for size in sizes}


def _cut(runs: Sequence[str], known: Collection[str]) -> Iterator[str]:
    segmenter = Segmenter(set(map(fold, known)))
    for run in runs:
        yield from [run] if run in known else filter(known.__contains__, segmenter.words(run))


def _glosses(dictionary: Dictionary, words: Sequence[str]) -> list[Gloss]:
    return [
        Gloss(
            word,
            " ".join(map(with_tone_mark, entry.reading)),
            tuple(sense.text for sense in entry.senses),
        )
        for word, entries in dictionary.entries(words).items()
        for entry in entries
    ]


def _own(project: Project, whole: Sequence[str], runs: Sequence[str]) -> list[Gloss]:
    pieces = list({*whole, *_pieces(runs)} - {""})
    worked_on = set(project.lexicon.worked_on())
    terms = dict(zip(pieces, project.lexicon.resolve(pieces, worked_on), strict=False))
    decisions = {term: project.decisions.of_term(term) for term in worked_on & {*terms.values()}}
    entries = {one.term: one for one in project.glossary.sketches(decisions)}
    known = {word: entries[term] for word, term in terms.items() if term in entries}
    return [
        Gloss(word, "", tuple(filter(None, (*map(_wording, entry.senses), entry.note))))
        for word in dict.fromkeys((*whole, *_cut(runs, known)))
        if (entry := known.get(word))
    ]


def _wording(sense: Sense) -> str:
    renderings = ", ".join(one.text for one in sense.renderings)
    return f"{renderings} ({sense.definition})" if sense.definition else renderings
