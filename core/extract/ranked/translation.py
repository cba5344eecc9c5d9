"""A translation that is aligned word by word, and the occurrences of terms that it translates."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.align.words import Bitext, Posteriors, SourceLexicon, WordFinder, align_words
from duiyi.core.arrays import Array, factorize, group_sum, running_total, stable_argsort
from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ranked.meanings import Meanings
from duiyi.core.extract.ranked.phrases import Phrases
from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.languages import is_han
from duiyi.core.progress import Progress, each_of, portion
from duiyi.core.romanisation import Name, Orthography, identify_name, usual_system

# Another translator's link with a lower posterior is not carried over. Set by trial.
_LEAST_PROJECTED = 0.2
# Inside a longer term, an occurrence often has no rendering of its own. Set by trial.
_NESTED_WEIGHT = 0.3
# A unit is taken to have so many more characters, translated at the usual length. Set by trial.
_USUAL_CHARACTERS = 10


class ProjectedLinks(NamedTuple):
    """Links of other translators, carried over to the same words in this translation.

    Source token `i` has the links `first[i]:first[i + 1]`.
    """

    first: Array
    target: Array
    posterior: Array


@dataclass(frozen=True, eq=False)
class Occurrences:
    """Occurrences of several terms, a term after a term, as `length` source tokens from `start`.

    `document` and `offset` say where each lies in the user's texts.
    """

    terms: Sequence[str]
    term: Array
    document: Array
    offset: Array
    start: Array
    length: Array
    nested: Array

    def __len__(self) -> int:
        return len(self.term)

    @cached_property
    def end_offset(self) -> Array:
        """A term may hold characters that are no tokens, so `length` does not give this."""
        return np.asarray(self.offset + np.array(list(map(len, self.terms)))[self.term])

    @property
    def neighbours(self) -> tuple[Array, Array]:
        """The source token before each, and the one after."""
        return self.start - 1, self.start + self.length

    @cached_property
    def term_counts(self) -> Array:
        """How many occurrences each term has."""
        return np.bincount(self.term, minlength=len(self.terms)).astype(np.float32)

    @cached_property
    def weight(self) -> Array:
        """How much each counts towards its term's renderings."""
        return np.where(self.nested, _NESTED_WEIGHT, 1).astype(np.float32)


class AlignedTranslation:
    """All that is learnt from one translation before any term is asked for.

    For each target token, `fertility` is the expected number of characters that it is linked to,
    `claimed` is the sum of its links' `claims`, and `spelling` is how well it spells any.
    """

    def __init__(
        self,
        name: str,
        bitext: Bitext,
        lexicon: SourceLexicon,
        orthography: Orthography,
        progress: Progress,
    ) -> None:
        self.name, self.bitext, self.lexicon = name, bitext, lexicon
        self.orthography = orthography
        self.tokens = tokens = bitext.target
        self.traits = TokenTraits(tokens, portion(progress, 0, 0.15))
        self.phrases = Phrases(tokens, self.traits, portion(progress, 0.15, 0.2))
        self.posteriors, self.lexical = align_words(
            bitext, lexicon, orthography, self.traits.name_prior, portion(progress, 0.2, 1)
        )
        self.meanings = Meanings(tokens, self.traits.continues_word, self.phrases)
        self.projected: ProjectedLinks | None = None
        self.fertility = group_sum(self.posteriors.target, self.posteriors.agreed(), len(tokens))
        self.claims = _claims(bitext, self.posteriors)
        self.claimed = group_sum(self.posteriors.target, self.claims, len(tokens))
        share = self.lexical.strength * self.lexical.spells / self.lexical.length
        self.spelling = group_sum(self.lexical.target, share, len(tokens))
        names = np.unique(tokens.form[(self.spelling > 0.5) & (self.traits.capital > 0.5)])
        self.romanisation = usual_system((tokens.forms[one] for one in names.tolist()), orthography)

    @cached_property
    def inside_word(self) -> Array:
        """Whether each token surely goes on a word, in a language that mixes kanji and kana.

        A run of kanji is not cut inside a word of the dictionary, or so as to leave a single one,
        unless that copies the source.
        """
        tokens, kanji = self.tokens, self.tokens.where(is_han)
        follows = kanji & np.roll(kanji, 1) & (tokens.start == np.roll(tokens.end, 1))
        own = self.spelling == 0
        lone = np.roll(own & ~follows, 1) | own & ~np.roll(follows, -1)
        listed = self.traits.continues_word & (own | np.roll(own, 1))
        return np.asarray(tokens.unbroken | follows & (lone | listed))

    def identify(self, text: str, term: str) -> Name | None:
        readings = self.lexicon.readings
        return identify_name(text, term, readings, self.orthography, self.tokens.profile)

    @cached_property
    def wordiness(self) -> Array:
        """For each unit, the log of its content words for each character of the source."""
        bitext = self.bitext
        words = np.diff(running_total(self.traits.content)[bitext.target_ranges])[:, 0]
        characters = np.diff(running_total(~bitext.source.mark)[bitext.source_ranges])[:, 0]
        usual = (words.sum() + 1) / (characters.sum() + 1)
        ratio = (words + _USUAL_CHARACTERS * usual) / (characters + _USUAL_CHARACTERS)
        return np.asarray(np.log(ratio), np.float32)

    @cached_property
    def copy_of(self) -> Array:
        """For each of the source's words, the same character among this one's, or else -1."""
        words = self.tokens.words
        return np.array([words.get(word, -1) for word in self.bitext.source.words], np.int32)

    @cached_property
    def source_frequency(self) -> Array:
        """How often each of the source's words is translated here."""
        source = self.bitext.source
        return np.bincount(source.word[self.bitext.unit >= 0], minlength=len(source.words))

    def project_links(self, others: Sequence["AlignedTranslation"], progress: Progress) -> None:
        """Find the words that other translations into this language use at the same places."""
        finder, found = WordFinder(self.bitext), []
        for other in each_of(others, progress):
            links, agreed = other.posteriors, other.posteriors.agreed()
            ours = np.array([self.tokens.words.get(word, -1) for word in other.tokens.words])
            word = ours[other.tokens.word[links.target]]
            shared = other.traits.content[links.target] & (word >= 0)
            link = np.flatnonzero(shared & (agreed > _LEAST_PROJECTED))
            source = links.first.searchsorted(link, "right") - 1
            target, hit = finder.find(self.bitext.unit[source], word[link])
            found.append((source[hit], target, agreed[link[hit]]))
        source, target, posterior = map(np.concatenate, zip(*found, strict=True))
        order = stable_argsort(source)
        first = self.bitext.first_links(source)
        self.projected = ProjectedLinks(first, target[order], posterior[order])

    def occurrences(self, located: Sequence[Located]) -> Occurrences:
        """Those that this translator has not left out."""
        source, texts = self.bitext.source, [term.text for term in located]
        term = np.repeat(np.arange(len(located)), [len(each) for each in located])
        document = np.concatenate([each.document for each in located])
        offset = np.concatenate([each.start for each in located])
        nested = np.concatenate([each.nested for each in located])
        start = source.at(document, offset)
        length = source.at(document, offset + np.array(list(map(len, texts)))[term]) - start
        kept = (length > 0) & (self.bitext.unit[start] >= 0)
        columns = term, document, offset, start, length, nested
        return Occurrences(texts, *(each[kept] for each in columns))


def _claims(bitext: Bitext, links: Posteriors) -> Array:
    """Each link's posterior, by the root of how often its character is linked to that word.

    So a particle that is linked to whatever stands near it has little claim to any of it.
    """
    character, agreed = np.repeat(bitext.source.word, np.diff(links.first)), links.agreed()
    word = bitext.target.word[links.target]
    pair, _ = factorize(character.astype(np.int64) * len(bitext.target.words) + word)
    frequency = np.bincount(bitext.source.word).astype(np.float32)
    return np.asarray(
        agreed * np.sqrt(group_sum(pair, agreed, 0)[pair] / (frequency + 1)[character])
    )
