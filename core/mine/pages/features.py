"""What the default method knows about each candidate. `benchmarks/fit/mine.py` fits it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, Flags, Floats
from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN, profile
from duiyi.core.mine.boundary_words import Role, boundary_pattern
from duiyi.core.mine.collecting.page import CJK, HIRAGANA, KATAKANA, Page
from duiyi.core.mine.log_linear import LogLinearModel
from duiyi.core.mine.pages.directions import Direction
from duiyi.core.mine.pages.resemblance import Resemblance, look_up, resemblance
from duiyi.core.mine.pages.windows import Sightings

# Only the features' weights are fitted, and no number here.
# How far each form is trusted, in the order of `Form`, then no form at all.
_TRUST = np.array([1.0, 1.0, 0.7, 0.4, 0.3, 0.3, 0.03, 0.0])
# How far an annotation of the term's plural is.
_INFLECTED_TRUST = 0.7
# A word takes about two characters, one of which is worth more than two katakana.
_WORD_LENGTH, _EXTRA_LENGTH, _KATAKANA_LENGTH = 2, 0.3, 0.4
# An abbreviation stands for nearly a word a letter.
_WORDS_PER_CAPITAL = 0.75
# These bound the time: the candidates described, the places at which the term's capitals are
# looked at, and the places, pages, characters and uses searched for a candidate's neighbours.
_SHORTLIST = 120
_SPELLINGS_SEEN = 50
_PLACES_SEARCHED, _PAGES_SEARCHED, _PAGE_REACH, _USES_SEEN = 12, 4, 20_000, 40

_KATAKANA = re.compile(f"[{KATAKANA}]")
_HIRAGANA = re.compile(f"[{HIRAGANA}]")
_IN_LOAN = re.compile(f"(?<=[{KATAKANA}])[{KATAKANA}]")
_CHANGE_OF_SCRIPT = re.compile(
    f"(?<=[{HIRAGANA}])[^{HIRAGANA}]|(?<=[^{HIRAGANA}])[{HIRAGANA}]|(?<=[{CJK}]) "
)
# The kana that joins two verb stems in a noun: 引き出し.
_STEM = "きぎしちびみりけげめれえ"
_IN_COMPOUND = re.compile(f"(?<=[{HAN}])[{_STEM}](?=[{HAN}])|(?<=[{HAN}][{_STEM}])[{HAN}]")
_ABBREVIATION = re.compile("[A-Z][A-Za-z]{0,3}[A-Z]s?")


def shortlist(seen: Sightings) -> Sightings:
    """The candidates worth describing: those most often annotated, and the commonest."""
    windows = seen.windows
    annotated = _TRUST[seen.form] * np.where(seen.subset, 0.2, 1)
    in_annotation = _TRUST[windows.form[seen.segment]] * 0.05
    near = 0.02 / (1 + seen.distance / 5)
    cuts_loan = windows.flags(_IN_LOAN)
    whole = ~(cuts_loan[seen.start] | cuts_loan[seen.end])
    likely_length = np.where(seen.lengths == 1, 0.2, 1) / (1 + np.maximum(seen.lengths - 6, 0) / 4)
    worth = seen.total((annotated + in_annotation + near) * whole) * likely_length
    return seen.of(np.argsort(-worth, kind="stable")[:_SHORTLIST])


@dataclass(frozen=True)
class Evidence:
    """A term's shortlist, and what several features need to know of it."""

    seen: Sightings
    term: str
    pages: Sequence[Page]
    direction: Direction

    @cached_property
    def trust(self) -> Floats:
        """For each sighting, how clearly the page gives it for the whole term."""
        seen = self.seen
        number = np.where(seen.windows.inflected[seen.segment], _INFLECTED_TRUST, 1)
        return np.asarray(_TRUST[seen.form] * number * ~seen.subset)

    @cached_property
    def opens(self) -> Flags:
        """For each sighting, whether a word seems to start with it."""
        after_word = self.seen.windows.flags(self.boundary(Role.BEFORE), at_end=True)
        edge = (after_word | self._changes_script)[self.seen.start]
        return np.asarray(edge | (self.seen.left_room == 0))

    @cached_property
    def closes(self) -> Flags:
        """Likewise, to end."""
        before_word = self.seen.windows.flags(self.boundary(Role.AFTER))
        edge = (before_word | self._changes_script)[self.seen.end]
        return np.asarray(edge | (self.seen.right_room == 0))

    @cached_property
    def inside_word(self) -> Flags:
        """The offsets in the windows that lie inside a word of kana, or of two characters."""
        windows = self.seen.windows
        in_pair = np.zeros(len(windows.text) + 1, bool)
        for length, starts, _ in cedict().trie.matches(windows.folded, 2):
            in_pair[starts + 1] = length == 2
        # A pair that straddles two words is an accident: 用白 in 使用白化.
        in_pair &= ~(np.roll(in_pair, 1) & np.roll(in_pair, -1))
        kana = windows.flags(_HIRAGANA)
        in_kana = kana & np.roll(kana, 1) & ~windows.flags(self.boundary(Role.AFTER))
        return np.asarray(in_pair | in_kana | windows.flags(_IN_LOAN) | windows.flags(_IN_COMPOUND))

    @cached_property
    def log_length_ratio(self) -> Floats:
        """Of each candidate's length to what the term's words lead one to expect."""
        katakana = self.each(lambda key: len(_KATAKANA.findall(key)))
        lengths = self.each(len) - (1 - _KATAKANA_LENGTH) * katakana
        return np.asarray(np.log(lengths / (_WORD_LENGTH * self._term_words() + _EXTRA_LENGTH)))

    @cached_property
    def is_headword(self) -> Flags:
        return self.each(cedict().headwords.__contains__)

    @cached_property
    def resemblances(self) -> list[Resemblance]:
        strings = look_up(self.seen.keys, self.direction.to_chinese_forms)
        return [resemblance(one, self.term, self.direction.term_language) for one in strings]

    def each(self, measure: Callable[[str], int]) -> Array:
        return np.array(list(map(measure, self.seen.keys)))

    def boundary(self, role: Role, ending: str = "") -> re.Pattern[str]:
        return boundary_pattern(self.direction.equivalent_language, role, ending)

    def amount(self, values: Floats) -> Floats:
        """A sum over sightings, in which a page that repeats itself counts for less."""
        owners, on_page = self.seen.by_page(values)
        return np.log1p(3 * np.bincount(owners, np.minimum(on_page, np.sqrt(on_page))))

    @cached_property
    def _changes_script(self) -> Flags:
        return self.seen.windows.flags(_CHANGE_OF_SCRIPT) & ~self.inside_word

    def _term_words(self) -> float:
        """The pages' capitals show if the term is an abbreviation."""
        places = [segment.place for segment in self.seen.windows.segments[:_SPELLINGS_SEEN]]
        spellings = [self.pages[place.page].text[place.start : place.end] for place in places]
        if all(_ABBREVIATION.fullmatch(spelling) for spelling in spellings):
            return _WORDS_PER_CAPITAL * len(spellings[0])
        return word_count(self.term, self.direction)


def word_count(term: str, direction: Direction) -> int:
    return max(len(profile(direction.term_language).word.findall(term)), 1)


MODEL = LogLinearModel[Evidence]("mine-weights.tsv")


@MODEL.feature
def annotated(evidence: Evidence) -> Array:
    """How often, and how clearly, pages give the candidate for the term."""
    return evidence.amount(evidence.trust)


@MODEL.feature
def clearest_annotation(evidence: Evidence) -> Array:
    """How clear its best annotation is."""
    return evidence.seen.best(evidence.trust)


@MODEL.feature
def clearest_with_edge(evidence: Evidence) -> Array:
    """How clear its best annotation is in which its far end also looks like a word's edge."""
    far_edge = np.where(evidence.seen.before, evidence.opens, evidence.closes)
    return evidence.seen.best(evidence.trust * far_edge)


@MODEL.feature
def in_longer_annotation(evidence: Evidence) -> Array:
    """How often it is the matching part of a longer phrase's annotation: the paper's subset."""
    seen, windows = evidence.seen, evidence.seen.windows
    # In 快照隔离 (snapshot isolation), the order of the term's words shows which end to look at.
    left = np.where(windows.words_before[seen.segment], seen.left_room > 0, evidence.opens)
    right = np.where(windows.words_after[seen.segment], seen.right_room > 0, evidence.closes)
    return evidence.amount(_TRUST[windows.form[seen.segment]] * seen.subset * left * right)


@MODEL.feature
def spread_over_pages(evidence: Evidence) -> Array:
    """The entropy of its sightings over pages."""
    return evidence.seen.entropy()


@MODEL.feature
def starts_at_edge(evidence: Evidence) -> Array:
    """The share of its sightings that follow a mark, a boundary word or a change of script."""
    return np.asarray(evidence.seen.total(evidence.opens) / evidence.seen.counts)


@MODEL.feature
def cuts_word(evidence: Evidence) -> Array:
    """The share of its sightings that start or end inside a word."""
    seen, inside = evidence.seen, evidence.inside_word
    return np.asarray(seen.total(inside[seen.start] | inside[seen.end]) / seen.counts)


@MODEL.feature
def accessor_variety(evidence: Evidence) -> Array:
    """How many different neighbours it has elsewhere on its pages, on the side with fewer."""
    candidates = range(len(evidence.seen.counts))
    return np.log([max(_variety(evidence.seen, one, evidence.pages), 1) for one in candidates])


@MODEL.feature
def too_long(evidence: Evidence) -> Array:
    """How much longer it is than the term's words lead one to expect."""
    return np.maximum(evidence.log_length_ratio, 0)


@MODEL.feature
def too_short(evidence: Evidence) -> Array:
    """How much shorter it is than the term's words lead one to expect."""
    return np.maximum(-evidence.log_length_ratio, 0)


@MODEL.feature
def one_character(evidence: Evidence) -> Array:
    """Whether it is a single character."""
    return evidence.each(lambda key: len(key) == 1)


@MODEL.feature
def dictionary_word(evidence: Evidence) -> Array:
    """Whether it is a headword of several characters, as the everyday words near a term are."""
    return np.asarray(evidence.is_headword & ~one_character(evidence))


@MODEL.feature
def dictionary_sense(evidence: Evidence) -> Array:
    """Whether the dictionary gives the term as one of its senses."""
    return np.array([one.whole for one in evidence.resemblances])


@MODEL.feature
def term_explained(evidence: Evidence) -> Array:
    """The share of the term's words that its parts mean or, in katakana, spell."""
    return np.array([one.words for one in evidence.resemblances])


@MODEL.feature
def both_explained(evidence: Evidence) -> Array:
    """`term_explained`, times the share of its own characters that answer to the term."""
    return np.array([one.agreement for one in evidence.resemblances])


@MODEL.feature
def starts_badly(evidence: Evidence) -> Array:
    """Whether it is no headword, and starts with hiragana or a word that comes before terms."""
    before = evidence.boundary(Role.BEFORE)
    starts = evidence.each(lambda key: bool(before.match(key) or _HIRAGANA.match(key)))
    return starts & ~evidence.is_headword


@MODEL.feature
def ends_badly(evidence: Evidence) -> Array:
    """Whether it is no headword, and ends as no term does."""
    ending = evidence.boundary(Role.NEVER_LAST, "$")
    return evidence.each(lambda key: bool(ending.search(key))) & ~evidence.is_headword


@MODEL.feature
def holds_particle(evidence: Evidence) -> Array:
    """Whether it is no headword, and has a particle in it."""
    particle = evidence.boundary(Role.PARTICLE)
    return evidence.each(lambda key: bool(particle.search(key))) & ~evidence.is_headword


def _variety(seen: Sightings, candidate: int, pages: Sequence[Page]) -> int:
    windows, places = seen.windows, seen.places(candidate)
    clearest = places[int(np.argmin(seen.form[places.start : places.stop]))]
    spelling = windows.text[seen.start[clearest] : seen.end[clearest]]
    searched = (clearest, *places[:_PLACES_SEARCHED])
    segments = (windows.segments[seen.segment[at]] for at in searched)
    offsets = {segment.place.page: segment.offset for segment in segments}
    lefts: list[str] = []
    rights: list[str] = []
    for page, offset in list(offsets.items())[:_PAGES_SEARCHED]:
        text, end = pages[page].text, offset + _PAGE_REACH
        at = text.find(spelling, max(offset - _PAGE_REACH, 0), end)
        while at >= 0 and len(lefts) < _USES_SEEN:
            lefts.append(text[at - 1 : at])
            at += len(spelling)
            rights.append(text[at : at + 1])
            at = text.find(spelling, at, end)
    return min(len(set(lefts)), len(set(rights)))
