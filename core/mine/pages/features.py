"""What the default method knows about each candidate."""

import re
from collections.abc import Sequence

import numpy as np

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import HAN
from duiyi.core.mine.collecting.page import CJK, HIRAGANA, KATAKANA, Page
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.boundary_words import boundary_words
from duiyi.core.mine.pages.resemblance import resemblance
from duiyi.core.mine.pages.suffix_array import Flags, Floats, Integers
from duiyi.core.mine.pages.windows import NO_FORM, Sightings, Windows
from duiyi.core.model import Language

_SHORTLIST = 120
_PAGES_SEARCHED = 4
_PAGE_REACH = 20_000
# How far each form is trusted before any fitting, in the order of `Form`, then no form at all.
_TRUST = np.array([1.0, 1.0, 0.7, 0.4, 0.3, 0.3, 0.03, 0.0])
_STEM = "きぎしちびみりけげめれえ"
_KATAKANA = re.compile(f"[{KATAKANA}]")
_HIRAGANA = re.compile(f"[{HIRAGANA}]")
_IN_LOAN = re.compile(f"(?<=[{KATAKANA}])[{KATAKANA}]")
_CHANGE_OF_SCRIPT = re.compile(
    f"(?<=[{HIRAGANA}])[^{HIRAGANA}]|(?<=[^{HIRAGANA}])[{HIRAGANA}]|(?<=[{CJK}]) "
)
# The kana that joins two verb stems in a noun: 引き出し.
_IN_COMPOUND = re.compile(f"(?<=[{HAN}])[{_STEM}](?=[{HAN}])|(?<=[{HAN}][{_STEM}])[{HAN}]")
_ABBREVIATION = re.compile("[A-Z][A-Za-z]{0,3}[A-Z]s?")
_HAN_PAIR = re.compile(f"(?=([{HAN}]{{2}}))")


def shortlist(seen: Sightings) -> Sightings:
    """The candidates worth describing: those most often annotated, and the commonest."""
    windows = seen.windows
    trust = _TRUST[seen.form] * np.where(seen.subset, 0.2, 1)
    inside = _TRUST[windows.form[seen.segment]] * 0.05
    cuts_loan = windows.flags(_IN_LOAN)
    whole = ~(cuts_loan[seen.start] | cuts_loan[seen.end])
    worth = seen.total((trust + inside + 0.02 / (1 + seen.distance / 5)) * whole)
    worth *= np.where(seen.lengths == 1, 0.2, 1) / (1 + np.maximum(seen.lengths - 6, 0) / 4)
    return seen.of(np.argsort(-worth, kind="stable")[:_SHORTLIST])


def describe(
    seen: Sightings, term: str, pages: Sequence[Page], language: Language
) -> dict[str, Floats]:
    """Each feature's value for each candidate."""
    return {
        **_evidence(seen, language),
        **_shape(seen, term, _word_count(seen, term, pages), language),
        **_use_elsewhere(seen, pages),
    }


def _evidence(seen: Sightings, language: Language) -> dict[str, Floats]:
    windows = seen.windows
    cut = _cuts_word(windows, language)
    script = windows.flags(_CHANGE_OF_SCRIPT) & ~cut
    opens = (seen.left_room == 0) | (
        windows.flags(boundary_words(language, "before"), True) | script
    )[seen.start]
    closes = (seen.right_room == 0) | (windows.flags(boundary_words(language, "after")) | script)[
        seen.end
    ]
    bounded = np.where(seen.before, opens, closes)
    broken = cut[seen.start] | cut[seen.end]
    trust = _TRUST[seen.form] * np.where(windows.inflected[seen.segment], 0.7, 1)
    full = trust * ~seen.subset
    # In 快照隔离 (snapshot isolation), the English words' order shows which end to look at.
    part = (
        _TRUST[windows.form[seen.segment]]
        * seen.subset
        * np.where(windows.words_before[seen.segment], seen.left_room > 0, opens)
        * np.where(windows.words_after[seen.segment], seen.right_room > 0, closes)
    )

    def amount(values: Floats | Flags) -> Floats:
        owners, on_page = seen.by_page(values)
        return np.log1p(3 * np.bincount(owners, np.minimum(on_page, np.sqrt(on_page))))

    annotated = amount(full)
    return {
        "annotated": annotated,
        "annotated_share": seen.total(full) / max(seen.total(full).max(), 0.3),
        "best_annotation": seen.best(full),
        "annotated_isolated": amount(full * seen.isolated),
        "annotated_bounded": amount(full * bounded),
        "best_bounded": seen.best(full * bounded),
        "subset": amount(part),
        "frequency": np.log(seen.counts),
        "spread": seen.entropy(),
        "nearness": amount(1 / (1 + seen.distance)),
        "beside": amount(seen.form != NO_FORM),
        "isolated": seen.total(seen.isolated) / seen.counts,
        "opens": seen.total(opens) / seen.counts,
        "closes": seen.total(closes) / seen.counts,
        "cuts_word": seen.total(broken) / seen.counts,
        "affix": np.maximum(
            _commonest_neighbour(seen, seen.start - 1), _commonest_neighbour(seen, seen.end)
        ),
        "key_word": amount(np.isin(seen.form, (Form.SEPARATE, Form.EXPLANATION)) & ~seen.subset),
    }


def _commonest_neighbour(seen: Sightings, offsets: Integers) -> Floats:
    """The share of a candidate's places at which one and the same character extends it."""
    codes = seen.windows.codes[offsets]
    _, cell, counts = np.unique(seen.owner << 21 | codes, return_inverse=True, return_counts=True)
    repeats = np.where(codes == ord("#"), 0.0, counts[cell] - 1.0)
    return seen.best(repeats) / seen.counts


def _cuts_word(windows: Windows, language: Language) -> Flags:
    """The offsets inside a katakana word or a dictionary word of two characters."""
    cut = windows.flags(_IN_LOAN)
    known = cedict().headwords
    pairs = _HAN_PAIR.finditer(windows.folded)
    inside = np.zeros(len(cut), bool)
    inside[[pair.start() + 1 for pair in pairs if pair[1] in known]] = True
    # A pair that straddles two words is an accident: 用白 in 使用白化.
    cut |= inside & ~(np.roll(inside, 1) & np.roll(inside, -1))
    if language is Language.JAPANESE:
        cut |= windows.flags(_IN_COMPOUND)
        kana = windows.flags(_HIRAGANA)
        cut |= kana & np.roll(kana, 1) & ~windows.flags(boundary_words(language, "after"))
    return cut


def _word_count(seen: Sightings, term: str, pages: Sequence[Page]) -> float:
    """An abbreviation stands for nearly a word a letter. The pages' capitals show if it is one."""
    places = [segment.place for segment in seen.windows.segments[:50]]
    spellings = [pages[place.page].text[place.start : place.end] for place in places]
    if all(_ABBREVIATION.fullmatch(spelling) for spelling in spellings):
        return 0.75 * len(spellings[0])
    return max(len(re.findall(r"[^\W_]+", term)), 1)


def _shape(seen: Sightings, term: str, words: float, language: Language) -> dict[str, Floats]:
    rows = []
    for key in seen.keys:
        length = len(key) - 0.6 * len(_KATAKANA.findall(key))
        ratio = float(np.log(length / (2 * words + 0.3)))
        like = resemblance(key, term, language is Language.JAPANESE)
        known = key in cedict().headwords
        rows.append(
            {
                "too_long": max(ratio, 0),
                "too_short": max(-ratio, 0),
                "one_character": len(key) == 1,
                "dictionary_word": known and len(key) > 1,
                "dictionary_sense": like.whole,
                "words_explained": like.words,
                "characters_explained": like.characters,
                "both_explained": like.words * like.characters,
                "starts_badly": not known
                and bool(boundary_words(language, "before").match(key) or _HIRAGANA.match(key)),
                "ends_badly": not known
                and bool(boundary_words(language, "never last", "$").search(key)),
                "holds_particle": not known
                and bool(boundary_words(language, "particle").search(key)),
                "is_function_word": bool(boundary_words(language, "before").fullmatch(key)),
                "holds_latin": bool(re.search("[A-Za-z0-9]", key)) and like.characters < 1,
            }
        )
    return {name: np.array([row[name] for row in rows], float) for name in rows[0]}


def _use_elsewhere(seen: Sightings, pages: Sequence[Page]) -> dict[str, Floats]:
    """A term that a page troubles to annotate comes again on it, among other neighbours."""
    repeats, variety = np.zeros(len(seen.counts)), np.zeros(len(seen.counts))
    windows = seen.windows
    for candidate in range(len(seen.counts)):
        places = seen.places(candidate)
        first = places[int(np.argmin(seen.form[places.start : places.stop]))]
        spelling = windows.text[seen.start[first] : seen.end[first]]
        segments = (windows.segments[seen.segment[at]] for at in (first, *places[:12]))
        offsets = {segment.place.page: segment.offset for segment in segments}
        lefts: list[str] = []
        rights: list[str] = []
        for page, offset in list(offsets.items())[:_PAGES_SEARCHED]:
            text, end = pages[page].text, offset + _PAGE_REACH
            at = text.find(spelling, max(offset - _PAGE_REACH, 0), end)
            while at >= 0 and len(lefts) < 40:
                lefts.append(text[at - 1 : at])
                at += len(spelling)
                rights.append(text[at : at + 1])
                at = text.find(spelling, at, end)
        repeats[candidate] = len(lefts)
        variety[candidate] = min(len(set(lefts)), len(set(rights)))
    return {"repeats": np.log(np.maximum(repeats, 1)), "variety": np.log(np.maximum(variety, 1))}
