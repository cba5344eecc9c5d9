"""The terms that a name in letters stands for, and the other names of a person."""

import json
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.errors import InputError
from duiyi.core.languages import HAN, fold, profile, script_language
from duiyi.core.model import Kind, Language, Status
from duiyi.core.project.lookup import ShelvedDictionary
from duiyi.core.project.project import Project
from duiyi.core.project.search.query import Respelling, search_key, words_pattern
from duiyi.core.project.storage import Store, proposed_spellings, stored_terms
from duiyi.core.romanisation import USUAL

_ARTICLE = re.compile(r"^the ", re.IGNORECASE)
# How the dictionary says that a word is another name for the one that follows.
_ALIAS = re.compile(
    rf"(?:i\.e\.|\bname (?:of|for)|known as|also called|abbr\. for)[^,;/{HAN}]*([{HAN}]+)"
)
_TITLED = re.compile(
    r"(?P<title>\w+)(?P<dowager> dowager)?(?P<of> of)? (?P<name>.+?)(?: of (?P<state>.+))?",
    re.IGNORECASE,
)


class Titled(NamedTuple):
    """A name whose characters stand next to one of `titles`: Huan and 公 for Duke Huan.

    The first title is the usual one. It is a `fief` if it follows "of", as in Duke of Zhou.
    """

    name: str
    titles: tuple[str, ...]
    fief: bool


def titled(query: str) -> list[Titled]:
    """The ways to read a title and a name, the fullest first."""
    query = re.sub("(?i)^dowager (\\w+)", r"\1 dowager", _ARTICLE.sub("", query))
    found = _TITLED.fullmatch(query)
    if found and (titles := _titles().get(found["title"].lower())):
        titles = tuple("太" * bool(found["dowager"]) + one for one in titles)
        names = [f"{found['state']} {found['name']}"] if found["state"] else []
        return [Titled(name, titles, bool(found["of"])) for name in (*names, found["name"])]
    name, _, kind = query.rpartition(" ")
    return [Titled(name, titles, True)] if name and (titles := _titles().get(kind.lower())) else []


def shortened(query: str) -> list[str]:
    """Names that a longer one has in it: Gaozu in Emperor Gaozu or Han Gaozu, or before "of"."""
    bare = [one.name for one in titled(query) if not one.fief]
    first, _, rest = query.partition(" ")
    if rest and any(dictionary_names().mentioning(_name_pattern(f"{first} dynasty"))):
        bare.append(rest)
    return [*bare, *re.findall("^(.+ .+) of ", _ARTICLE.sub("", query))]


def without_dynasty(name: str) -> str:
    """高祖 for 漢高祖, as the dynasty's own history has it. Any other name gives itself."""
    ruler = len(name) > 2 and any(one.is_name for one in cedict().lookup(f"{name[0]}朝"))
    return name[1:] if ruler else name


class People:
    """What a project knows of names, read as it is needed. Terms are folded."""

    def __init__(self, project: Project) -> None:
        self._project = project

    @cached_property
    def places(self) -> set[str]:
        return self._of_kinds({Kind.PLACE})

    @cached_property
    def names(self) -> set[str]:
        """Titles too."""
        return self._of_kinds(set(Kind) - {Kind.CONCEPT})

    def other_names(self, term: str) -> tuple[str, ...]:
        return self._linked.get(fold(term), ())

    def in_glossary(self, query: str) -> list[str]:
        """The terms for which a person has accepted or written these words."""
        pairs = [*self._decided(Status.ACCEPTED), *self._project.resources.glossary()]
        for term, note in self._project.lexicon.notes().items():
            pairs += [(term, one) for sense in note.senses for one in sense.equivalents]
        return self._standing(_Index(pairs).called(_name_pattern(query)), query)

    def rendered_as(self, query: str) -> list[str]:
        return self._standing(self._renderings.called(_name_pattern(query)), query)

    def glossed_as(self, query: str) -> list[str]:
        """The project's terms that a dictionary explains so, the user's dictionaries first."""
        pattern = _name_pattern(query)
        return self._standing((one for each in self.glossed for one in each.called(pattern)), query)

    @cached_property
    def glossed(self) -> list["_Index"]:
        terms = tuple(one.text for one in stored_terms(self._project.store))
        indexes = []
        for shelved in (*self._project.resources.dictionaries().items(), None):
            # Look-up reports a dictionary that is missing.
            with suppress(InputError):
                indexes.append(_glosses(terms, shelved))
        return indexes

    def in_dictionary(self, query: str) -> list[str]:
        """The dictionary's names for it, then the words that those render or are said to equal.

        A history may never write the name by which a person is now known.
        """
        pattern, index = _name_pattern(query), dictionary_names()
        heads = [
            word
            for word in dict.fromkeys(index.mentioning(pattern))
            if any(pattern.fullmatch(_bare(gloss)) for gloss in _called(word))
        ]
        heads = list(dict.fromkeys(map(fold, heads)))
        if not heads:
            return []
        written = re.compile("|".join(map(re.escape, heads)))
        aliases = [
            word for word in index.mentioning(written) if not _aliases(word).isdisjoint(heads)
        ]
        aliases += [one for head in heads for one in sorted(_aliases(head))]
        return self._standing([*heads, *self._renderings.called(written), *aliases], query)

    @cached_property
    def _linked(self) -> dict[str, tuple[str, ...]]:
        related = self._project.lexicon.related()
        return {fold(term): one.names for term, one in related.items() if one.names}

    @cached_property
    def _renderings(self) -> "_Index":
        listed = self._project.store.kept("terms", _proposed)
        return _proposals(listed, self._rejected)

    @cached_property
    def _rejected(self) -> frozenset[tuple[str, str]]:
        return frozenset(self._decided(Status.REJECTED))

    def _of_kinds(self, kinds: set[Kind]) -> set[str]:
        return {one.folded for one in stored_terms(self._project.store) if one.kind in kinds}

    def _decided(self, status: Status) -> list[tuple[str, str]]:
        rows = self._project.store.rows("SELECT * FROM decisions WHERE status = ?", status)
        return [(row["term"], row["equivalent"]) for row in rows]

    def _standing(self, terms: Iterable[str], query: str) -> list[str]:
        """Without those that were dismissed, or rejected for these words."""
        rejected = _Index(self._rejected).called(_name_pattern(query))
        gone = set(map(fold, (*rejected, *self._project.lexicon.dismissed())))
        return [term for term in dict.fromkeys(map(fold, terms)) if term not in gone]


class _Index:
    """Terms with words about them, which are searched as one text of a line each."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._terms, lines = [], []
        for term, words in pairs:
            self._terms.append(term)
            lines.append(words)
        self._starts = list(accumulate((len(line) + 1 for line in lines), initial=0))
        self._key = search_key("\0".join(lines))

    def mentioning(self, pattern: re.Pattern[str]) -> Iterator[str]:
        return (self._terms[line] for line in self._lines(pattern))

    def called(self, pattern: re.Pattern[str]) -> Iterator[str]:
        for line in self._lines(pattern):
            if pattern.fullmatch(_bare(self._key[self._starts[line] : self._starts[line + 1] - 1])):
                yield self._terms[line]

    def _lines(self, pattern: re.Pattern[str]) -> Iterable[int]:
        found = pattern.finditer(self._key)
        return dict.fromkeys(bisect_right(self._starts, one.start()) - 1 for one in found)


def _proposed(store: Store) -> str:
    """In JSON, each term's frequency, its text and the renderings that are proposed for it."""
    rows = "json_array(frequency, term, json_extract(brief, '$.proposed'))"
    return str(store.column(f"SELECT json_group_array({rows}) FROM terms")[0])


@lru_cache(maxsize=1)
def _proposals(listed: str, rejected: frozenset[tuple[str, str]]) -> _Index:
    """The commonest terms first. Kept by what it is made of, so that it is never out of date."""
    terms = sorted(json.loads(listed), key=lambda row: -row[0])
    pairs = ((term, text) for _, term, own in terms for text, _ in proposed_spellings(own or {}))
    return _Index(pair for pair in pairs if pair not in rejected)


@lru_cache(maxsize=8)
def _glosses(terms: tuple[str, ...], shelved: tuple[str, str] | None) -> _Index:
    """From the user's dictionary with this name and digest, or from CC-CEDICT."""
    found = (ShelvedDictionary(*shelved) if shelved else cedict()).entries(terms)
    senses = ((term, sense) for term in found for entry in found[term] for sense in entry.senses)
    return _Index((term, gloss) for term, sense in senses for gloss in sense.glosses)


@cache
def dictionary_names() -> _Index:
    return _Index(cedict().names())


def _called(word: str) -> list[str]:
    """Its glosses, and such descriptions as "the first emperor"."""
    senses = cedict().senses(word)
    epithets = [one for sense in senses for one in sense.descriptions if _ARTICLE.match(one)]
    return [*cedict().glosses(word), *epithets]


def _aliases(word: str) -> set[str]:
    return {fold(one) for sense in cedict().senses(word) for one in _ALIAS.findall(sense.text)}


def _bare(name: str) -> str:
    return search_key(_ARTICLE.sub("", name))


@lru_cache(maxsize=16)
def _name_pattern(query: str) -> re.Pattern[str]:
    language = profile(script_language(query))
    return words_pattern(
        _ARTICLE.sub("", query), language, respell=Respelling(USUAL, USUAL), marked=True
    )


@cache
def _titles() -> dict[str, tuple[str, ...]]:
    titles: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
    for character, *words in profile(Language.ENGLISH).rows("titles.tsv"):
        for place, word in enumerate(words):
            titles[word].append((place, fold(character)))
    return {
        word: tuple(one for _, one in sorted(found, key=itemgetter(0)))
        for word, found in titles.items()
    }
