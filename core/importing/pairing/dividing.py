"""Dividing a text that has no headings where its counterpart's chapters start, by alignment."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from duiyi.core.align.sentences import align_documents
from duiyi.core.formats.reading import Marks, unmarked
from duiyi.core.importing.marked import Pages, cut_all
from duiyi.core.importing.pairing.evidence import Target, Verdict, usual_length
from duiyi.core.importing.pairing.file_text import Text
from duiyi.core.model import Document, Link, Translation
from duiyi.core.progress import Progress, each_of

# A translation is within this factor of its usual length.
_LEEWAY = 2
# In characters of a translation. The slack allows for a preface, or for notes left in.
_LONGEST_WHOLE, _SLACK = 100_000, 10_000


def covered(text: Text, sources: Sequence[Text], progress: Progress) -> list[Text]:
    """The chapters that a translation has, in its own order."""
    verdicts = dict(zip(sources, _verdicts(text, each_of(sources, progress)), strict=True))
    sure = [each for each in sources if verdicts[each].translates]
    # A short chapter, or a language that the dictionary lacks, leaves only length to go by.
    possible = [each for each in sources if verdicts[each].translates is not False]
    between = possible[possible.index(sure[0]) : possible.index(sure[-1]) + 1] if sure else []
    choices = [sorted(sure, key=lambda each: verdicts[each].middle)]
    choices += [each for each in (possible, between) if not sure or 2 * len(sure) > len(each)]
    best = min(choices, key=lambda chapters: _misfit(text.words, text, chapters))
    return best if fits(text.words, text, best) else choices[0]


def _verdicts(text: Text, sources: Iterable[Text]) -> Iterator[Verdict]:
    """Few words are rare in a whole book, so that is tried a stretch at a time, in order."""
    if len(text.words) <= _LONGEST_WHOLE:
        target = Target(text.words, text.language)
        yield from (target.verdict(each.words) for each in sources)
        return
    start, ahead = 0, _SLACK
    for each in sources:
        usual = round(usual_length(each.words, text.language))
        stretch = text.words[start : start + ahead + _LEEWAY * usual]
        translates, middle = Target(stretch, text.language).verdict(each.words)
        yield Verdict(translates, start + middle)
        if translates:
            start, ahead = start + middle, _SLACK + usual
        else:
            ahead = min(ahead + usual, _LONGEST_WHOLE)


def fits(words: str, translation: Text, sources: Sequence[Text]) -> bool:
    return _misfit(words, translation, sources) < math.log(_LEEWAY)


def _misfit(words: str, translation: Text, sources: Sequence[Text]) -> float:
    """How far a translation's length is from the usual one for these sources."""
    usual = sum(usual_length(each.words, translation.language) for each in sources)
    return abs(math.log(len(words) / usual)) if usual and words else math.inf


def divided(
    text: Text, chapters: Sequence[Text], is_source: bool, marks: Marks, progress: Progress
) -> list[str] | None:
    """A piece of `text` for each of its counterpart's `chapters`, or None if one would be empty."""
    own, other = unmarked(text.prose.text), "\n".join(each.words for each in chapters)
    if is_source:
        document = Document("", own, (Translation("", other, chapters[0].language),))
    else:
        document = Document("", other, (Translation("", own, text.language),))
    links = align_documents([document], progress=progress)[0].translations[0].links
    theirs, ours = zip(*(_starts(link, is_source) for link in links), strict=True)
    starts = list(accumulate(len(each.words) + 1 for each in chapters[:-1]))
    places = (ours[min(bisect_left(theirs, start), len(ours) - 1)] for start in starts)
    cuts = [_paragraph_near(own, place) for place in places]
    if any(
        not own[start:end].strip() for start, end in pairwise([0, *cuts, len(own)])
    ) or cuts != sorted(cuts):
        return None
    pages = Pages(marks)
    return [pages.opened(piece).strip() for piece in cut_all(text.prose.text, cuts, marks)]


def _starts(link: Link, is_source: bool) -> tuple[int, int]:
    return (link.target[0], link.source[0]) if is_source else (link.source[0], link.target[0])


def _paragraph_near(text: str, place: int) -> int:
    """A chapter starts a paragraph, and the aligner may be a sentence or two out."""
    reach = 300 if text[:200].count(" ") > 10 else 60
    before = text.rfind("\n", max(place - reach, 0), place)
    after = text.find("\n", place, place + reach)
    breaks = [at + 1 for at in (before, after) if at >= 0]
    return min(breaks, key=lambda at: abs(at - place), default=place)
