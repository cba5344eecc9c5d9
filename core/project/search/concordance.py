"""Searching a project's texts from either language, blind to script and romanisation."""

import re
import threading
import time
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from operator import or_

import regex

from duiyi.core.dictionaries import cedict
from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.languages import SELECTOR, Profile, count_han, fold, profile, script_language
from duiyi.core.model import Note, NoteKind, bare_footnotes
from duiyi.core.project.project import Project
from duiyi.core.project.search.expressions import compiled
from duiyi.core.project.search.people import (
    People,
    dictionary_names,
    shortened,
    titled,
    without_dynasty,
)
from duiyi.core.project.search.query import (
    Respelling,
    exact_pattern,
    unpunctuated_pattern,
    wildcard_source,
    words_pattern,
)
from duiyi.core.project.search.sounds import Homophone, Sounds
from duiyi.core.project.search.spellers import Spellers
from duiyi.core.project.search.strand import LETTER, Hit, Hits, Piece, Strand
from duiyi.core.project.search.syntax import (
    UNSPACED,
    Either,
    Expression,
    Near,
    Phrase,
    Query,
    Together,
    parse,
)
from duiyi.core.project.texts import Corpus, link_around
from duiyi.core.romanisation import USUAL, Orthography, Readings, spellings

SECONDS = 2.0
"""The processor time that a query's wildcards and regular expressions may take."""
_SAMPLE = 40
_SHORTEST_QUOTATION = 4
_MOST_TERMS = 6
_WORD = re.compile(r"(?<![\\{])\b[^\W\d]{2}")
_WORD_ENDINGS = re.compile(r"[^?*]*(?:\w\*(?!\w)[^?*]*)+")
_PUNCTUATED = re.compile(r"[，。、；：！「」『』“”,.;:!]|[^?]\?$")


@dataclass(frozen=True, slots=True)
class Finding:
    """One sense of a query: the `words` of the source that it stands for, or the query itself.

    Where the words are all the names of a person, `term` is the one that was asked for.
    """

    words: str
    in_source: bool
    hits: Hits
    in_notes: bool = False
    term: str = ""


class Concordance:
    """The texts as they were at one moment, ready to be searched from any thread.

    `own_notes` are the reader's, each with its chapter and the name of its translation, if any.
    """

    def __init__(
        self, corpus: Corpus, readings: Readings, own_notes: Sequence[tuple[int, str, Note]] = ()
    ) -> None:
        chapters = list(zip(corpus.chapter_ids, corpus.documents, strict=True))
        self.sources = Strand([Piece(*chapter, None) for chapter in chapters])
        self.targets = Strand(
            [Piece(*chapter, one) for chapter in chapters for one in chapter[1].translations]
        )
        texts = sorted((*self.sources.pieces, *self.targets.pieces), key=lambda one: one.chapter)
        self.notes = Strand([one for text in texts for one in _notes_on(text, own_notes)])
        self._readings = readings

    @cached_property
    def sounds(self) -> Sounds:
        """Made on first need, since a search in characters should not wait for the readings."""
        return Sounds(self.sources, self._readings)

    @cached_property
    def spellers(self) -> Spellers:
        return Spellers(self.targets.pieces, self._readings)

    def search(
        self, query: str, names: Container[str] = (), people: People | None = None
    ) -> list[Finding]:
        """What the query may mean, the likeliest first. `names` are names and titles, folded."""
        query = " ".join(query.replace("\0", " ").split())
        if not query:
            return []
        try:
            findings = _Search(self, names, people).findings(query)
        except (TimeoutError, MemoryError) as error:
            raise DuiyiError(
                f"The search was stopped after {SECONDS:g} seconds. Give it more fixed characters, "
                "and avoid a repeat inside a repeat, such as (.+)+."
            ) from error
        return [finding for finding in findings if len(finding.hits)]


class _Search:
    """One query's way through a concordance."""

    def __init__(self, texts: Concordance, names: Container[str], people: People | None) -> None:
        self._texts = texts
        self._sources = texts.sources
        self._names = names
        self._people = people
        self._time_left = SECONDS
        self._terms: dict[str, Finding] = {}

    def findings(self, query: str) -> list[Finding]:
        parsed = parse(query)
        if isinstance(parsed, Phrase) and not _is_pattern(parsed):
            notes = Finding(parsed.text, False, self._find(parsed, self._texts.notes), True)
            return [*self._senses(parsed), notes]
        found = [
            Finding(query, strand is self._sources, self._find(parsed, strand), in_notes)
            for strand, in_notes in (
                (self._sources, False),
                (self._texts.targets, False),
                (self._texts.notes, True),
            )
        ]
        if _in_letters(query) and _WORD.search(query) and len(found[1].hits) > len(found[0].hits):
            found[:2] = found[1], found[0]
        if isinstance(parsed, Together) and all(map(_is_plain, parsed.parts)):
            # The spaces may only be those of a quotation, or of 項 羽.
            quoted = self._characters(query)
            spelt_out = all(len(word) == 1 for word in query.split())
            whole = spelt_out or len(quoted[0].hits) >= len(found[0].hits)
            return [*quoted, *found] if whole and len(quoted[0].hits) else [*found, *quoted]
        if not any(len(one.hits) for one in found) and _may_be_question(query, parsed):
            return self._senses(Phrase(re.sub("[?？]", " ", query).strip(), literal=True))
        return found

    def _find(self, query: Query, strand: Strand) -> Hits:
        if isinstance(query, Expression):
            return self._bounded(compiled(query), strand)
        if isinstance(query, Phrase):
            return self._find_phrase(query, strand)
        parts = [self._find(part, strand) for part in query.parts]
        if isinstance(query, Near):
            return parts[0].near(parts[1], query.distance)
        return reduce(or_ if isinstance(query, Either) else Hits.beside, parts)

    def _find_phrase(self, phrase: Phrase, strand: Strand) -> Hits:
        if _is_pattern(phrase):
            return self._bounded(regex.compile(wildcard_source(phrase.text)), strand)
        if not _in_letters(phrase.text):
            others = () if phrase.literal else self._other_names(phrase.text)
            return reduce(or_, (_find_characters(strand, one) for one in (phrase.text, *others)))
        if strand is not self._sources:
            return self._words(strand, phrase.text)[0]
        meant = next((one for one in self._senses(phrase) if len(one.hits)), None)
        return meant.hits if meant and meant.in_source else _find_words(strand, phrase.text)

    def _bounded(self, pattern: "regex.Pattern[str] | re.Pattern[str]", strand: Strand) -> Hits:
        deadline = time.thread_time() + self._time_left
        hits = strand.find_by(pattern, deadline)
        self._time_left = deadline - time.thread_time()
        return hits

    def _senses(self, phrase: Phrase) -> list[Finding]:
        found = (self._letters if _in_letters(phrase.text) else self._characters)(phrase.text)
        if not any(len(one.hits) for one in found) and not phrase.literal:
            shorter = (one for part in shortened(phrase.text) for one in self._letters(part))
            found = (
                _commonest(one for one in shorter if one.in_source and self._is_name(one)) or found
            )
        first = next((one for one in found if len(one.hits)), None)
        if not _in_letters(phrase.text):
            first = replace(found[0], words=found[0].words or phrase.text)
        term = first.words if first and first.in_source and not phrase.literal else ""
        if others := self._other_names(term):
            hits = self._find_phrase(Phrase(term), self._sources)
            return [Finding("|".join((term, *others)), True, hits, term=term), *found]
        return found

    def _is_name(self, finding: Finding) -> bool:
        return len(finding.words) > 1 and fold(finding.words) in self._names

    def _other_names(self, term: str) -> tuple[str, ...]:
        return self._people.other_names(SELECTOR.sub("", term)) if self._people else ()

    def _characters(self, query: str) -> list[Finding]:
        in_translations = _find_characters(self._texts.targets, query)
        return [self._term(query), Finding(query, False, in_translations)]

    def _term(self, term: str) -> Finding:
        if term not in self._terms:
            hits = _find_characters(self._sources, term)
            self._terms[term] = Finding(_usual_spelling(hits), True, hits)
        return self._terms[term]

    def _words(self, strand: Strand, query: str) -> tuple[Hits, bool, Orthography]:
        """The hits, whether the words are ordinary ones and no name, and how to read them."""
        hits, spellers = _find_words(strand, query), self._texts.spellers
        read = spellers.reading(query, hits, partial(_find_words, strand))
        sample = _sample(hits)
        lower_case = sum(hit.piece.text[hit.span[0]].islower() for hit in sample)
        ordinary = query.islower() and lower_case * 2 > len(sample)
        if not ordinary and any(spellings(word, read) for word in query.split()):
            hits = spellers.names_among(_find_words(strand, query, read, spellers), hits)
        return hits, ordinary, read

    def _letters(self, query: str) -> list[Finding]:
        hits, ordinary, read = self._words(self._texts.targets, query)
        beside = _sources_of(hits)
        homophones = self._texts.sounds.homophones(query, self._names, beside, read)
        sounds = [Finding(_usual_spelling(one.hits), True, one.hits) for one in homophones]
        agreed, others = self._terms_for(query, beside, ordinary=ordinary)
        if not len(hits) and not homophones:
            hits = _find_words(self._texts.targets, f"{query.rstrip('*')}*")
        name = homophones[0] if homophones and homophones[0].name else None
        # Words that translators use far more often than the source has a term are not its name.
        known = [one for one in others if len(one.hits) * 2 >= len(hits)]
        if len(hits) and (query.islower() or " " not in query):
            known = [one for one in known if fold(one.words) in self._names and not query.islower()]
        likeliest = [*agreed, *sounds[: bool(name and name.usual)], *known, *sounds[: bool(name)]]
        if likeliest:
            sounds = [
                one
                for one, sound in zip(sounds, homophones, strict=True)
                if one is likeliest[0] or _is_rival(one.words, sound, query)
            ]
        # A source may have letters of its own, such as the years in a table.
        literal = Finding(query, True, _find_words(self._sources, query))
        found = [Finding(query, False, hits), *agreed, *others, *sounds, literal]
        distinct: dict[tuple[str, bool], Finding] = {}
        for one in (*likeliest[: not ordinary], *found):
            distinct.setdefault((one.words, one.in_source), one)
        return list(distinct.values())

    def _terms_for(
        self, query: str, beside: Sequence[str], *, ordinary: bool
    ) -> tuple[list[Finding], list[Finding]]:
        """The terms that the glossary gives for some words, and those that they may stand for."""
        if self._people is None or "*" in query:
            return [], []
        others = self._people.rendered_as(query)
        if not ordinary:
            named = map(self._as_written, self._people.in_dictionary(query)[: 2 * _MOST_TERMS])
            others += [
                *self._titled(query, beside),
                *(fold(one.words) for one in _commonest(named)),
            ]
        others += self._people.glossed_as(query)
        agreed, likely = (
            [one for one in map(self._term, list(terms)[: 2 * _MOST_TERMS]) if len(one.hits)]
            for terms in (self._people.in_glossary(query), dict.fromkeys(others))
        )
        return agreed, likely[:_MOST_TERMS]

    def _as_written(self, name: str) -> Finding:
        found, bare = self._term(name), without_dynasty(name)
        return self._term(bare) if bare in self._names and not len(found.hits) else found

    def _titled(self, query: str, beside: Sequence[str]) -> Iterator[str]:
        places = self._people.places if self._people else set()
        for name, titles, fief in titled(query):
            ranks = {
                word: (
                    sum(word in passage for passage in beside) * 2 > len(beside),
                    word in self._names,
                    exact,
                    # King Wu is 武王, and the King of Wu is 吳王.
                    count * 4 ** (((text in places) == fief) + (titles[0] in word)),
                )
                for word, (text, count, exact) in self._texts.sounds.with_title(
                    name, titles
                ).items()
            }
            # Beside a known name, 帝問 for Emperor Wen is only chance.
            known = [word for word, rank in ranks.items() if any(rank[:2])]
            yield from sorted(known or ranks, key=ranks.__getitem__, reverse=True)[:_MOST_TERMS]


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
        concordance = self._concordance()
        _ = concordance.sounds, concordance.spellers
        _ = dictionary_names(), People(self._project).glossed

    def search(self, query: str) -> list[Finding]:
        people = People(self._project)
        return self._concordance().search(query, people.names, people)

    def _concordance(self) -> Concordance:
        with self._building:
            wanted = self._wanted
            if self._built is None or self._built[0] != wanted:
                readings = Readings(self._project.resources.readings())
                corpus = self._project.texts.corpus(progress=self._stop_if_closed)
                self._built = wanted, Concordance(corpus, readings, self._own_notes(corpus))
            return self._built[1]

    def _own_notes(self, corpus: Corpus) -> list[tuple[int, str, Note]]:
        notes = [
            (chapter, one.translation, one.note)
            for chapter in corpus.chapter_ids
            for one in self._project.notes.of_chapter(chapter)
        ]
        return notes + [
            (one.chapter, "", Note(one.bookmark.note, (one.offset, one.offset), NoteKind.OWN))
            for one in self._project.bookmarks.placed()
            if one.bookmark.note
        ]

    def _stop_if_closed(self, _share: float) -> None:
        if self._closed:
            raise Cancelled


def _notes_on(text: Piece, own_notes: Sequence[tuple[int, str, Note]]) -> Iterator[Piece]:
    given = text.translation or text.document
    where = text.chapter, text.translation.name if text.translation else ""
    own = (one[2] for one in own_notes if one[:2] == where)
    for note in (*given.notes, *map(Note, bare_footnotes(given)), *own):
        yield text._replace(note=note)


def _commonest(names: Iterable[Finding]) -> list[Finding]:
    """Single characters come last, as most of their hits are some other word."""
    found = (one for one in names if len(one.hits))
    return sorted(found, key=lambda one: (len(one.words) == 1, -len(one.hits)))


def _is_rival(words: str, sound: Homophone, query: str) -> bool:
    """Whether a homophone deserves a place beside the name that a query stands for."""
    word = query.islower() and bool(cedict().lookup(words))
    return len(words) == 1 or (sound.usual and (sound.name or word))


def _in_letters(text: str) -> bool:
    return any(character.isalnum() for character in text) and not UNSPACED.search(text)


def _is_pattern(phrase: Phrase) -> bool:
    """Words with open endings are left to the rules of their language."""
    endings = _in_letters(phrase.text) and _WORD_ENDINGS.fullmatch(phrase.text)
    return phrase.has_wildcards and not endings


def _is_plain(query: Query) -> bool:
    return isinstance(query, Phrase) and not query.has_wildcards and not query.literal


def _may_be_question(query: str, parsed: Query) -> bool:
    """Whether this is a sentence, whose question mark another edition may not have."""
    if not isinstance(parsed, Phrase) or "*" in parsed.text:
        return False
    long = ("？" in query and count_han(query) >= _SHORTEST_QUOTATION) or " " in query
    return long and _PUNCTUATED.search(parsed.text) is not None


def _find_characters(strand: Strand, query: str) -> Hits:
    length = count_han(query)
    quoted = length >= _SHORTEST_QUOTATION or 1 < length < len(SELECTOR.sub("", query))
    pattern = unpunctuated_pattern(query) if quoted else exact_pattern(query)
    return strand.find(lambda *_: pattern)


def _find_words(
    strand: Strand, query: str, read: Orthography = USUAL, spellers: Spellers | None = None
) -> Hits:
    def pattern_for(language: Profile, marked: bool, own: Orthography) -> re.Pattern[str]:
        # Words in letters among characters follow the rules of their own language.
        rules = language if language.spaced else profile(script_language(query))
        respell = Respelling(read, own) if spellers else None
        return words_pattern(query, rules, respell=respell, marked=marked)

    lettered = bool(LETTER.search(query))
    return strand.find(pattern_for, spellers.of if spellers else lambda _: USUAL, lettered=lettered)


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
