"""What speaks for each candidate on a term's shortlist. `benchmarks/fit/regional.py` fits it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, Floats, Ints, group_sum
from duiyi.core.mine.log_linear import LogLinearModel
from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.contexts import POOLED, VIEWS
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, Phrases, Round

# These numbers are not fitted, nor are the caps that keep outliers from ruling a feature.
# Added to cosines before their logarithms: below it, differences are noise.
_FLOOR = 0.02
# The share of a term's uses that is taken to be missing even where the other region has them all.
_LEAST_SHORTFALL = 0.2
# The logarithm of the count, about 150, beyond which a term's contexts get no surer.
_WELL_SEEN = 5


@dataclass(frozen=True)
class Shortlists:
    """A row of `candidates` for each of `terms`, both in phrase numbers, and what is known."""

    phrases: Phrases
    terms: Ints
    candidates: Ints
    cosines: Mapping[str, Floats]
    """Of the term's and the candidate's contexts, in each view."""
    relative_cosine: Floats
    """Their mean, over that of the term's best candidates."""
    nearest: Floats
    """The candidate's cosines with the few terms that are nearest to it, along the first axis."""
    self_cosine: Floats
    """By phrase number, how alike a word's contexts are in the two corpora."""
    codes: Ints
    """By phrase number, its padded characters."""
    sounds: Ints
    """Likewise, its syllables."""
    rewritten: Ints
    """Each term's padded characters, once its parts are replaced."""
    replacements: Mapping[str, str]
    """The pairs that `previous` is sure of."""
    previous: Round | None

    @cached_property
    def cosine(self) -> Floats:
        return np.asarray(np.mean([self.cosines[view] for view in VIEWS[:POOLED]], axis=0))

    @cached_property
    def counts(self) -> Floats:
        """Of each candidate, in the target corpus."""
        return np.asarray(self.phrases.counts[TARGET, self.candidates], np.float32)

    @cached_property
    def shortfall(self) -> Floats:
        """How many of each term's uses the target region must put in other words."""
        expected = self.phrases.expected(TARGET)[self.terms, None]
        missing = expected - self.phrases.counts[TARGET, self.terms, None].astype(np.float32)
        return np.asarray(np.maximum(missing, _LEAST_SHORTFALL * expected))

    @cached_property
    def well_seen(self) -> Floats:
        """How often the rarer of each pair is used, which bounds what their contexts can show."""
        return _well_seen(np.minimum(self.counts, self.phrases.counts[SOURCE, self.terms, None]))

    @cached_property
    def character_overlap(self) -> Floats:
        return self.overlap(self.codes[self.terms], self.codes)

    @cached_property
    def likeness(self) -> Floats:
        # A name is often respelt in other characters of the same sound.
        sounds = self.overlap(self.sounds[self.terms], self.sounds)
        return np.where(sounds > 0.5, (self.character_overlap + sounds) / 2, self.character_overlap)

    @cached_property
    def rewritten_overlap(self) -> Floats:
        return self.overlap(self.rewritten, self.codes)

    def overlap(self, ours: Ints, of_phrases: Ints) -> Floats:
        return self.by_column(lambda column: spelling.overlap(ours, of_phrases[column]))

    def by_column(self, measure: Callable[[Ints], Floats]) -> Floats:
        """Measured on one candidate of every term at a time, which bounds the memory."""
        return np.stack([measure(column) for column in self.candidates.T], axis=1)


MODEL = LogLinearModel[Shortlists]("regional-weights.tsv")


@MODEL.feature
def left_context(lists: Shortlists) -> Array:
    """How alike the characters are that come before the term and before the candidate."""
    return _log_cosine(lists.cosines["left"])


@MODEL.feature
def right_context(lists: Shortlists) -> Array:
    """How alike the characters are that follow the term and the candidate."""
    return _log_cosine(lists.cosines["right"])


@MODEL.feature
def near_context(lists: Shortlists) -> Array:
    """How alike the single characters are that stand within a few words of them."""
    return _log_cosine(lists.cosines["near"])


@MODEL.feature
def topic(lists: Shortlists) -> Array:
    """How alike the pairs of characters are that stand anywhere in their sentences."""
    return _log_cosine(lists.cosines["topic"])


@MODEL.feature
def relative_context(lists: Shortlists) -> Array:
    """How alike their contexts are, against the best that this term finds."""
    return np.minimum(lists.relative_cosine, 2)


@MODEL.feature
def hubness(lists: Shortlists) -> Array:
    """How near the candidate is to several terms, as a word of general use is."""
    return _log_cosine(lists.nearest.mean(axis=0))


@MODEL.feature
def nearer_term(lists: Shortlists) -> Array:
    """How much better the candidate's contexts fit some other term."""
    return np.asarray(_log_cosine(lists.nearest.max(axis=0)) - _log_cosine(lists.cosine))


@MODEL.feature
def used_alike_in_both(lists: Shortlists) -> Array:
    """How much better its contexts fit the same word in the source corpus."""
    own = lists.self_cosine[lists.candidates]
    return np.asarray(np.maximum(_log_cosine(own) - _log_cosine(lists.cosine), 0))


@MODEL.feature
def regional(lists: Shortlists) -> Array:
    """How much commoner the candidate is in the target corpus than in the source."""
    expected = lists.phrases.expected(TARGET)[lists.candidates]
    return np.minimum(np.log((lists.counts + 1) / (expected + 1)), 3)


@MODEL.feature
def claimed_by_others(lists: Shortlists) -> Array:
    """The share of its uses that the last iteration gave to other words."""
    previous, phrases = lists.previous, lists.phrases
    if previous is None:
        return np.zeros_like(lists.counts)
    claims = previous.scores * lists.shortfall * (phrases.words[lists.terms, None] == 1)
    by_all = group_sum(previous.candidates.ravel(), claims.ravel(), len(phrases.texts))
    same = lists.candidates[:, :, None] == previous.candidates[:, None, :]
    by_others = by_all[lists.candidates] - (same * claims[:, None, :]).sum(axis=2)
    return np.asarray(np.clip(by_others / lists.counts, 0, 1))


@MODEL.feature
def shared_characters(lists: Shortlists) -> Array:
    """The share of characters, or of sounds, that the two have in common."""
    return lists.likeness


@MODEL.feature
def term_covered(lists: Shortlists) -> Array:
    """The share of the term's own characters that it has: to add one is less than to lose one."""
    ours = lists.codes[lists.terms]
    return lists.by_column(lambda column: spelling.covered(ours, lists.codes[column]))


@MODEL.feature
def known_parts(lists: Shortlists) -> Array:
    """How many more characters they share once known pairs are replaced inside the term."""
    return np.maximum(lists.rewritten_overlap - lists.character_overlap, 0)


@MODEL.feature
def all_parts_match(lists: Shortlists) -> Array:
    """Whether they have just the same characters once known pairs are replaced inside the term."""
    return np.floor(lists.rewritten_overlap)


@MODEL.feature
def usual_exchanges(lists: Shortlists) -> Array:
    """How often other pairs exchange the characters in which these differ, such as 语 for 文."""
    exchanges, ours = spelling.Exchanges(lists.replacements), lists.codes[lists.terms]
    texts = (lists.phrases.texts[term] for term in lists.terms)
    current = spelling.padded([lists.replacements.get(text, "") for text in texts])
    support = lists.by_column(lambda column: exchanges.support(ours, lists.codes[column], current))
    return np.sqrt(support)


@MODEL.feature
def moved_head(lists: Shortlists) -> Array:
    """Whether either's last character is elsewhere in the other: a library is no library card."""
    ours = lists.codes[lists.terms]
    return lists.by_column(lambda column: spelling.moved_heads(ours, lists.codes[column]))


@MODEL.feature
def length_ratio(lists: Shortlists) -> Array:
    """How many times longer one is than the other."""
    lengths = np.log(lists.phrases.lengths, dtype=np.float32)
    return np.asarray(abs(lengths[lists.candidates] - lengths[lists.terms, None]))


@MODEL.feature
def several_words(lists: Shortlists) -> Array:
    """Whether the candidate is a phrase and not one word."""
    return (lists.phrases.words[lists.candidates] > 1).astype(np.float32)


@MODEL.feature
def free_standing(lists: Shortlists) -> Array:
    """How often the candidate lacks its commonest neighbour, as a fragment seldom does."""
    return np.asarray(np.log(lists.phrases.freedom[lists.candidates] + 0.05))


@MODEL.feature
def common_term(lists: Shortlists) -> Array:
    """How common the term is: the rarer, the likelier that no candidate is right."""
    counts = lists.phrases.counts[SOURCE, lists.terms, None]
    return np.broadcast_to(_well_seen(counts), lists.counts.shape)


@MODEL.feature
def relative_context_if_common(lists: Shortlists) -> Array:
    """Lets `relative_context` count for more, the commoner both are."""
    return lists.well_seen * relative_context(lists)


@MODEL.feature
def nearer_term_if_common(lists: Shortlists) -> Array:
    """Lets `nearer_term` count for more, the commoner both are."""
    return lists.well_seen * nearer_term(lists)


@MODEL.feature
def shared_characters_if_common(lists: Shortlists) -> Array:
    """Lets `shared_characters` count for less, the commoner both are."""
    return lists.well_seen * shared_characters(lists)


def _well_seen(counts: Array) -> Floats:
    return np.asarray(np.log(counts).clip(0, _WELL_SEEN) - _WELL_SEEN / 2, np.float32)


def _log_cosine(cosine: Array) -> Array:
    return np.log(cosine + _FLOOR)
