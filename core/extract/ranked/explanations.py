"""What is shown to explain a rendering: the reasons for it, and the contexts that favour it.

The thresholds change no score. They were set by trial.
"""

from functools import cache

import numpy as np

from duiyi.core.arrays import Array, code_points, factorize, group_ranks
from duiyi.core.extract.ranked.scoring import Scored
from duiyi.core.extract.ranked.span_features import SpanFeatures
from duiyi.core.extract.ranked.spans import Spans
from duiyi.core.model import Reason

_MOST_CONTEXTS = 3
# A context must recur, in a fair share of the rendering's occurrences, and beyond chance.
_LEAST_OCCURRENCES, _LEAST_SHARE, _LEAST_Z_SCORE = 2, 0.05, 1.4


def reasons_for(scored: Scored, wanted: Array) -> list[tuple[Reason, ...]]:
    """The reasons that hold of each of the `wanted` renderings."""
    renderings = scored.renderings
    spans, expected = renderings.span_features, renderings.expected
    han = scored.spans.windows.translation.tokens.profile.han
    glossed = spans.share_of_term(scored.spans.reduce(np.bitwise_or, spans.tokens.glossed_mask))
    # In Chinese characters a listed phrase is mostly the term itself, which is no gloss.
    listed = (expected(spans.in_dictionary) > 0.5) & (not han)
    holds = {
        Reason.ACCEPTED_BEFORE: scored.accepted,
        Reason.REJECTED_BEFORE: scored.rejected,
        Reason.SHARED_CHARACTERS if han else Reason.READING: expected(spans.share_spelt) > 0.3,
        Reason.TITLE_PATTERN: expected(_is_title_and_name(spans)) > 0.5,
        Reason.DICTIONARY: listed | (expected(glossed) > 0.4),
        Reason.WORD_ALIGNMENT: expected(spans.forward_posterior + spans.backward_posterior) > 0.8,
        Reason.OTHER_TRANSLATION: expected(spans.other_translations) > 0.25,
        Reason.COOCCURS: (expected(spans.phrase_dice) > 0.1) & (renderings.log_wins > 1),
        Reason.POSITION: expected(spans.diagonal_distance) < 0.1,
    }
    bits = np.zeros(len(wanted), np.int64)
    for reason, flags in holds.items():
        bits |= flags[wanted].astype(np.int64) << list(Reason).index(reason)
    return list(map(_decode, bits.tolist()))


def typical_contexts(spans: Spans, chosen: Array) -> dict[int, tuple[str, ...]]:
    """For each rendering, the term with a character before or after it, the most telling first.

    A context is telling if, among the `chosen` spans, the rendering takes more of its occurrences
    than of the term's, by a binomial z-score.
    """
    characters = _characters_beside(spans, spans.occurrence[chosen])
    follows = np.repeat((0, 1), len(chosen))
    term, rendering = np.tile(spans.term[chosen], 2), np.tile(spans.rendering[chosen], 2)
    context, _ = factorize((term << 1 | follows) << 32 | characters)
    pair, example = factorize(rendering * len(context) + context)
    together, in_context = np.bincount(pair), np.bincount(context)[context[example]]
    count = np.bincount(spans.rendering[chosen])[rendering[example]]
    usual = count / np.bincount(spans.term[chosen])[term[example]]
    z_score = (together - in_context * usual) / np.sqrt(in_context * usual * (1 - usual) + 1e-9)
    telling = np.flatnonzero(
        (together >= np.maximum(_LEAST_OCCURRENCES, _LEAST_SHARE * count))
        & (z_score > _LEAST_Z_SCORE)
        & ~np.isin(characters[example], code_points(" \t\r\n\u3000"))
    )
    place = group_ranks(rendering[example[telling]], z_score[telling])
    found: dict[int, tuple[str, ...]] = {}
    for at in example[telling[np.argsort(place)]][: np.sum(place < _MOST_CONTEXTS)].tolist():
        text, character = spans.windows.occurrences.terms[term[at]], chr(characters[at])
        pattern = text + character if follows[at] else character + text
        found[int(rendering[at])] = (*found.get(rendering[at], ()), pattern)
    return found


def _characters_beside(spans: Spans, occurrence: Array) -> Array:
    """The source character before each occurrence, and then the one after each."""
    source, occurrences = spans.windows.translation.bitext.source, spans.windows.occurrences
    origin = source.offsets[occurrences.document[occurrence]]
    before, after = occurrences.offset[occurrence] - 1, occurrences.end_offset[occurrence]
    places = np.concatenate((origin + before, origin + after))
    return code_points("".join(map(source.text.__getitem__, places.tolist())))


def _is_title_and_name(features: SpanFeatures) -> Array:
    """Whether a glossed title and a spelt name account for the whole term."""
    tokens = features.tokens
    title = tokens.windows.translation.traits.title[tokens.windows.token]
    titled = features.spans.sum(title & (tokens.glossed_mask > 0)) > 0
    return np.asarray(titled & (features.share_spelt > 0) & (features.share_explained == 1))


@cache
def _decode(bits: int) -> tuple[Reason, ...]:
    return tuple(reason for place, reason in enumerate(Reason) if bits >> place & 1)
