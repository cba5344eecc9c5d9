"""The features of a link, and how those of its shape, length and punctuation are measured."""

import re
from collections.abc import Iterator
from enum import StrEnum

import numpy as np

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.arrays import Array, Floats, Ints, running_total
from duiyi.core.languages import LATIN, Profile


class Feature(StrEnum):
    """All that has a fitted weight. `align-weights.json` is keyed by these names."""

    SOURCE_GAP = "source gap"
    """A source sentence has no translation."""
    TARGET_GAP = "target gap"
    """A target sentence has no source."""
    SOURCE_GAP_EXTENSION = "source gap extension"
    """A source sentence has no translation, nor had the one before."""
    TARGET_GAP_EXTENSION = "target gap extension"
    """A target sentence has no source, nor had the one before."""
    LINK = "link"
    """The link has two sides: the bias."""
    EXTRA_SOURCES = "extra source sentences"
    """How many it has beyond the first."""
    EXTRA_TARGETS = "extra target sentences"
    """How many it has beyond the first."""
    SEVERAL_SOURCES = "several source sentences"
    """It has more than one."""
    SEVERAL_TARGETS = "several target sentences"
    """It has more than one."""
    MANY_TO_MANY = "many to many"
    """Both sides have more than one sentence."""
    LENGTH_MISMATCH = "length mismatch"
    """How unlikely the ratio of its sides' lengths is, as a negative log density."""
    LENGTH = "length"
    """The mean length of its sides, in units of 20 source characters."""
    LOG_LENGTH = "log length"
    """The logarithm of the mean length of its sides."""
    BOTH_QUESTION = "both end in a question"
    """Each side's last stop is a question mark."""
    BOTH_EXCLAMATION = "both end in an exclamation"
    """Each side's last stop is an exclamation mark."""
    SOURCE_EXCLAMATION = "only the source ends in an exclamation"
    """The source's last stop is an exclamation mark, and the target's is not."""
    TARGET_EXCLAMATION = "only the target ends in an exclamation"
    """The target's last stop is an exclamation mark, and the source's is not."""
    BOTH_QUOTE = "both end in a quotation"
    """Each side ends in a closing quotation mark."""
    SOURCE_QUOTE = "only the source ends in a quotation"
    """The source ends in a closing quotation mark, and the target does not."""
    TARGET_QUOTE = "only the target ends in a quotation"
    """The target ends in a closing quotation mark, and the source does not."""
    SPEECH_MISMATCH = "speech on one side"
    """A quotation opens in one side and none in the other."""
    CLAUSE_MISMATCH = "clause mismatch"
    """The absolute log ratio of the sides' numbers of clauses."""
    SURPLUS_SENTENCES = "more sentences than clauses"
    """By how many the target's sentences outnumber the source's clauses."""
    SOURCE_WORDS = "source words"
    """The log-likelihood ratio of the source's words: given the target, against anywhere."""
    SOURCE_WORDS_IN_ORDER = "source words in order"
    """The same, with more weight on partners that stand about as far through the link."""
    SOURCE_WORDS_UNMATCHED = "source words if unmatched"
    """What that ratio would be if no source word had a partner in the link."""
    TARGET_WORDS = "target words"
    """The log-likelihood ratio of the target's words: given the source, against anywhere."""
    TARGET_WORDS_IN_ORDER = "target words in order"
    """The same, with more weight on partners that stand about as far through the link."""
    TARGET_WORDS_UNMATCHED = "target words if unmatched"
    """What that ratio would be if no target word had a partner in the link."""


Measure = tuple[Feature, Array | float]
"""A feature's value for each of some links, or one value for them all."""

GAP_FEATURES = (
    Feature.SOURCE_GAP,
    Feature.TARGET_GAP,
    Feature.SOURCE_GAP_EXTENSION,
    Feature.TARGET_GAP_EXTENSION,
)
"""One for each of the lattice's `GAPS`."""

# A length ratio's logarithm varies by a part for the translator's whim and a part for brevity,
# and follows Student's t, as translators do add and drop whole clauses. These are not fitted.
_STEADY_VARIANCE, _VARIANCE_OF_ONE_CHARACTER = 0.03, 0.7
_DEGREES_OF_FREEDOM = 6
# About a sentence, so that the fit's penalty on large weights treats length like the others.
_LENGTH_UNIT = 20
# The prior for links that span a paragraph break: its weight in breaks, and its least odds.
_PRIOR_BREAKS, _LEAST_PRIOR_ODDS = 20, 0.05

_QUOTES = "」』”’\"'»›«‹“‘"
# Most marks face either way in some language. They open a quotation only before a word, and not
# after one or after punctuation. French sets a space after «, and Chinese none before “.
_SPEECH = re.compile(
    rf"""[「『„]|[“‘«](?:(?<![.,!?…—].)(?=\s?\S)(?<![{LATIN}].))|["'»](?<![\w.,!?…—].)(?=\w)"""
)
# Many translators set no quotation marks, and begin a speech with a colon and a capital.
_UNQUOTED_SPEECH = re.compile(r":\s+(?:[—–-]+\s*)?(\w)")


def shape_features(sources: int | Ints, targets: int | Ints) -> Iterator[Measure]:
    yield Feature.LINK, 1.0
    yield Feature.EXTRA_SOURCES, sources - 1
    yield Feature.EXTRA_TARGETS, targets - 1
    yield Feature.SEVERAL_SOURCES, sources > 1
    yield Feature.SEVERAL_TARGETS, targets > 1
    yield Feature.MANY_TO_MANY, (sources > 1) & (targets > 1)


def length_features(bitext: Bitext, links: Links, ratio: float) -> Iterator[Measure]:
    """`ratio` is the target's letters for each of the source's."""
    letters = bitext.lengths(links)
    source, target = letters[0].astype(np.float32) + 1, letters[1].astype(np.float32) / ratio + 1
    size = (source + target) / 2
    variance = _STEADY_VARIANCE + _VARIANCE_OF_ONE_CHARACTER / size
    squared_deviation = np.log(target / source) ** 2 / variance
    yield Feature.LENGTH_MISMATCH, np.log1p(squared_deviation / _DEGREES_OF_FREEDOM)
    yield Feature.LENGTH, (size - 1) / _LENGTH_UNIT
    yield Feature.LOG_LENGTH, np.log(size)


class Punctuation:
    """That of one side's sentences. `speeches` and `clauses` are running totals."""

    def __init__(self, sentences: list[str], language: Profile) -> None:
        sentences = [each.rstrip() for each in sentences]
        stops = np.array([each.rstrip(_QUOTES + ")） \u00a0\u202f")[-1:] for each in sentences])
        self.is_present = sum(map(str.isalnum, stops.tolist())) < len(stops) / 2
        self.ends_in_question = np.isin(stops, list("?？"))
        self.ends_in_exclamation = np.isin(stops, list("!！"))
        self.ends_in_quotation = np.array([each[-1:] in _QUOTES for each in sentences])
        quoted = np.array([bool(_SPEECH.search(each)) for each in sentences])
        unquoted = np.array(list(map(_opens_unquoted_speech, sentences)))
        self.speeches = running_total(quoted | unquoted)
        # Such a speech has no closing mark, but is over when the next one opens.
        if unquoted.sum() > quoted.sum():
            self.ends_in_quotation |= np.append((quoted | unquoted)[1:], True)
        self.clauses = running_total(np.array([_clauses(each, language) for each in sentences]))


def _opens_unquoted_speech(sentence: str) -> bool:
    return any(map(str.isupper, _UNQUOTED_SPEECH.findall(sentence)))


def _clauses(sentence: str, language: Profile) -> int:
    pauses = language.pause.finditer(sentence)
    return 1 + sum(1 for pause in pauses if pause[1] and pause.end() < len(sentence))


def punctuation_features(
    source: Punctuation, target: Punctuation, links: Links
) -> Iterator[Measure]:
    """None for an unpunctuated source, where every mark of the target would be a mismatch."""
    if not source.is_present:
        return
    top, bottom, left, right = links
    here, there = source.ends_in_question[bottom - 1], target.ends_in_question[right - 1]
    yield Feature.BOTH_QUESTION, here & there
    here, there = source.ends_in_exclamation[bottom - 1], target.ends_in_exclamation[right - 1]
    yield Feature.BOTH_EXCLAMATION, here & there
    yield Feature.SOURCE_EXCLAMATION, here & ~there
    yield Feature.TARGET_EXCLAMATION, there & ~here
    here, there = source.ends_in_quotation[bottom - 1], target.ends_in_quotation[right - 1]
    yield Feature.BOTH_QUOTE, here & there
    yield Feature.SOURCE_QUOTE, here & ~there
    yield Feature.TARGET_QUOTE, there & ~here
    speaks = source.speeches[bottom] > source.speeches[top]
    yield Feature.SPEECH_MISMATCH, speaks != (target.speeches[right] > target.speeches[left])
    clauses = source.clauses[bottom] - source.clauses[top]
    target_clauses = target.clauses[right] - target.clauses[left]
    yield Feature.CLAUSE_MISMATCH, abs(np.log(clauses / target_clauses))
    yield Feature.SURPLUS_SENTENCES, np.maximum(right - left - clauses, 0)


def paragraph_evidence(bitext: Bitext, sure: Links, links: Links) -> Floats:
    """What the paragraph breaks say for each link, as far as the `sure` links bear them out.

    It needs no fitted weight: breaks that do not match in this text soon count for nothing.
    """
    total, ends = np.zeros(len(links.source_end)), []
    for sentences, side in ((bitext.source, slice(0, 2)), (bitext.target, slice(2, 4))):
        breaks = np.array(["\n" in each[len(each.rstrip()) :] for each in sentences])
        breaks[-1:] = True  # A text ends its last paragraph, with or without a line end.
        before = running_total(breaks)
        (start, end), (sure_start, sure_end) = links[side], sure[side]
        spanned = (before[sure_end - 1] - before[sure_start]).sum()
        by_chance = (sure_end - 1 - sure_start).sum() * breaks.mean()
        # Until the text shows otherwise, the rarer its breaks, the less likely a link spans one.
        expected = _PRIOR_BREAKS * max(breaks.mean(), _LEAST_PRIOR_ODDS)
        odds = (spanned + expected) / (by_chance + _PRIOR_BREAKS)
        total += (before[end - 1] - before[start]) * np.log(odds)
        ends.append((breaks[end - 1], breaks[sure_end - 1]))
    (source, sure_source), (target, sure_target) = ends
    together = (sure_source & sure_target).sum()
    by_chance = sure_source.sum() * sure_target.sum() / max(len(sure_source), 1)
    return np.asarray(total + (source & target) * np.log((together + 1) / (by_chance + 1)))
