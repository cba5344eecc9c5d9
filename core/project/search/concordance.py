"""Searching a project's texts from either language, blind to script and romanisation."""

import re
import threading
from collections import Counter
from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property, partial

from duiyi.core.errors import Cancelled
from duiyi.core.languages import (
    HAN,
    KANA,
    SELECTOR,
    Profile,
    count_han,
    fold,
    profile,
    script_language,
)
from duiyi.core.model import Kind
from duiyi.core.project.project import Project
from duiyi.core.project.search.query import (
    Respelling,
    exact_pattern,
    unpunctuated_pattern,
    words_pattern,
)
from duiyi.core.project.search.sounds import Sounds
from duiyi.core.project.search.spellers import Spellers
from duiyi.core.project.search.strand import Hit, Hits, Piece, Strand
from duiyi.core.project.texts import Corpus, link_around
from duiyi.core.romanisation import Orthography, Readings, spellings

_SAMPLE = 40
_SHORTEST_QUOTATION = 4
_UNSPACED = re.compile(f"[{HAN}{KANA}]")


@dataclass(frozen=True, slots=True)
class Finding:
    """One sense of a query: the `words` of the source that it stands for, or the query itself."""

    words: str
    in_source: bool
    hits: Hits


class Concordance:
    """The texts as they were at one moment, ready to be searched from any thread."""

    def __init__(self, corpus: Corpus, readings: Readings) -> None:
        chapters = list(zip(corpus.chapter_ids, corpus.documents, strict=True))
        self._sources = Strand([Piece(*chapter, None) for chapter in chapters])
        self._targets = Strand(
            [Piece(*chapter, one) for chapter in chapters for one in chapter[1].translations]
        )
        self._readings = readings

    @cached_property
    def sounds(self) -> Sounds:
        """Made on first need, since a search in characters should not wait for the readings."""
        return Sounds(self._sources, self._readings)

    @cached_property
    def spellers(self) -> Spellers:
        return Spellers(self._targets.pieces, self._readings)

    def search(self, query: str, names: Container[str] = ()) -> list[Finding]:
        """What the query may mean, the likeliest first. `names` are names and titles, folded."""
        query = " ".join(query.replace("\0", " ").split())
        if not query:
            return []
        if any(character.isalnum() for character in query) and not _UNSPACED.search(query):
            findings = self._search_letters(query, names)
        else:
            findings = self._search_characters(query)
        return [finding for finding in findings if len(finding.hits)]

    def _search_characters(self, query: str) -> list[Finding]:
        length = count_han(query)
        quoted = length >= _SHORTEST_QUOTATION or 1 < length < len(query)
        pattern = unpunctuated_pattern(query) if quoted else exact_pattern(query)
        hits = self._sources.find(lambda *_: pattern)
        return [
            Finding(_usual_spelling(hits), True, hits),
            Finding(query, False, self._targets.find(lambda *_: pattern)),
        ]

    def _search_letters(self, query: str, names: Container[str]) -> list[Finding]:
        hits = self._find_words(self._targets, query)
        read = self.spellers.reading(query, hits, partial(self._find_words, self._targets))
        sample = _sample(hits)
        lower_case = sum(hit.piece.text[hit.span[0]].islower() for hit in sample)
        ordinary = query.islower() and lower_case * 2 > len(sample)
        if not ordinary and any(spellings(word, read) for word in query.split()):
            hits = self.spellers.names_among(self._find_words(self._targets, query, read), hits)
        homophones = self.sounds.homophones(query, names, _sources_of(hits), read)
        if not len(hits) and not homophones:
            hits = self._find_words(self._targets, f"{query.rstrip('*')}*")
        sounds = [Finding(_usual_spelling(one.hits), True, one.hits) for one in homophones]
        leading = 1 if homophones and homophones[0].name and not ordinary else 0
        # A source may have letters of its own, such as the years in a table.
        literal = Finding(query, True, self._find_words(self._sources, query))
        return [*sounds[:leading], Finding(query, False, hits), *sounds[leading:], literal]

    def _find_words(self, strand: Strand, query: str, read: Orthography | None = None) -> Hits:
        def pattern_for(language: Profile, marked: bool, own: Orthography) -> re.Pattern[str]:
            # Words in letters among characters follow the rules of their own language.
            rules = language if language.spaced else profile(script_language(query))
            return words_pattern(
                query, rules, respell=Respelling(read, own) if read else None, marked=marked
            )

        return strand.find(pattern_for, self.spellers.of) if read else strand.find(pattern_for)


class Searcher:
    """Keeps a project's concordance, and builds it again when told that it is out of date."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._building = threading.Lock()
        self._wanted = 0
        self._closed = False
        self._built: tuple[int, Concordance] | None = None

    def invalidate(self) -> None:
        self._wanted += 1

    def close(self) -> None:
        """Stop any building, which on a large project would hold up its closing."""
        self._closed = True

    def prepare(self) -> None:
        """Do ahead of need all that a search may wait for."""
        _ = self._concordance().sounds, self._concordance().spellers

    def search(self, query: str) -> list[Finding]:
        names = self._project.store.column("SELECT folded FROM terms WHERE kind != ?", Kind.CONCEPT)
        return self._concordance().search(query, set(names))

    def _concordance(self) -> Concordance:
        with self._building:
            wanted = self._wanted
            if self._built is None or self._built[0] != wanted:
                readings = Readings(self._project.resources.readings())
                corpus = self._project.texts.corpus(progress=self._stop_if_closed)
                self._built = wanted, Concordance(corpus, readings)
            return self._built[1]

    def _stop_if_closed(self, _share: float) -> None:
        if self._closed:
            raise Cancelled


def _sample(hits: Hits) -> list[Hit]:
    return [hits[number] for number in range(0, len(hits), len(hits) // _SAMPLE + 1)]


def _usual_spelling(hits: Hits) -> str:
    spelt = Counter(hit.piece.text[slice(*hit.span)] for hit in _sample(hits))
    return SELECTOR.sub("", spelt.most_common(1)[0][0]) if spelt else ""


def _sources_of(hits: Hits) -> list[str]:
    sources = []
    for piece, span in _sample(hits):
        links = piece.translation.links if piece.translation else ()
        if link := link_around(links, span, in_source=False):
            sources.append(fold(piece.document.source[slice(*link.source)]))
    return sources
