"""Suggesting which terms name one person or place."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from duiyi.core.languages import equivalent_key, fold, is_han
from duiyi.core.model import NAMES, Kind, Status
from duiyi.core.project.review.candidates import Candidate
from duiyi.core.project.review.decisions import Decisions
from duiyi.core.project.review.lexicon import Lexicon
from duiyi.core.project.review.queue import Queue, TermSummary
from duiyi.core.project.texts import Texts
from duiyi.core.romanisation import Readings, toneless

# The formulae with which a biography opens, in folded script. A clause ends at any other sign.
_HAN = r"[^\W\d_a-zA-Z]"
_END = rf"(?!{_HAN})"
_OPENING = re.compile(
    rf"(?:^|(?<=[。！？」”\s]))(?P<subject>{_HAN}{{2,7}}?)"
    rf"(?:(?P<topic>者)[，,]|(?=[字名姓]{_HAN})|[，,](?=[字名姓]|{_HAN}{{1,6}}人也?[，,。]))"
)
# Only a birthplace, a parentage or a surname may stand between the subject and the names.
_PARTICULARS = re.compile(
    rf"(?:(?:{_HAN}{{1,12}}[人也]|[字名姓]{_HAN}{{1,4}})(?:[，,。]|$)){{1,5}}", re.MULTILINE
)
_COURTESY = re.compile(rf"(?<!{_HAN})字曰?({_HAN}{{1,2}}?)也?{_END}")
_GIVEN = re.compile(rf"(?<!{_HAN})名曰?({_HAN}{{1,2}}?)也?{_END}")
_SURNAME = re.compile(rf"(?<!{_HAN})姓({_HAN}{{1,2}}?)氏?{_END}")
_TITLED = re.compile(rf"({_HAN}{{1,3}}[君侯王])({_HAN}{{2,3}})")
# What shows that a subject is more than a name, as in 其子某 and 某生某.
_CLAUSE = re.compile("^[其姓而然故若夫]|.生.")
# A rendering that more names share is a common word, such as "the king".
_MOST_SHARING = 4
# An undecided rendering needs this score, and in characters so many of the name's occurrences.
# Set by reading the suggestions for the Shi Ji.
_SURE, _LEAST_USES, _LEAST_SHARE = 0.85, 3, 0.05


class Alias(NamedTuple):
    """`evidence` is a quotation from `chapter`, or with no chapter the rendering that is shared."""

    term: str
    other: str
    evidence: str
    chapter: str = ""


def suggest_aliases(
    texts: Texts, queue: Queue, decisions: Decisions, lexicon: Lexicon
) -> list[Alias]:
    """Pairs that are not linked yet, those that the text states first. Not a quick call."""
    found = [*_stated(texts), *_rendered_alike(queue, decisions)]
    names = list({name for one in found for name in one[:2]})
    spelt = dict(zip(names, lexicon.resolve(names), strict=True))
    related, dismissed = lexicon.related(), set(lexicon.dismissed())
    aliases: dict[frozenset[str], Alias] = {}
    for one in found:
        term, other = spelt[one.term], spelt[one.other]
        linked = term in related and other in (*related[term].names, *related[term].see_also)
        if term != other and not linked and dismissed.isdisjoint((term, other)):
            aliases.setdefault(frozenset((term, other)), one._replace(term=term, other=other))
    return list(aliases.values())


def _stated(texts: Texts) -> Iterator[Alias]:
    for chapter in texts.chapters():
        source = texts.source(chapter.id)
        text = fold(source)
        for opening in _OPENING.finditer(text):
            particulars = _PARTICULARS.match(text, opening.end())
            if not particulars or _CLAUSE.search(opening["subject"]):
                continue
            names = _names(opening["subject"], particulars[0], bool(opening["topic"]))
            # A name is taken only if this chapter uses it: elsewhere it may be another's.
            places = [(text.find(name), len(name)) for name in dict.fromkeys(names)]
            written = [source[at : at + size] for at, size in places if at >= 0 and size > 1]
            for pair in combinations(written, 2):
                yield Alias(*pair, source[opening.start() : particulars.end()], chapter.title)


def _names(subject: str, particulars: str, topic: bool) -> list[str]:
    """Those of 項籍者，下相人也，字羽 are 項籍 and 項羽."""
    courtesy, given, surname = (
        found[1] if (found := pattern.search(particulars)) else ""
        for pattern in (_COURTESY, _GIVEN, _SURNAME)
    )
    titled = _TITLED.fullmatch(subject)
    if not (courtesy or (given and surname) or (topic and (titled or given))):
        return []
    names = list(titled.groups()) if titled else [subject]
    if len(names[-1]) > 4:
        return []
    # Which of a name's first two characters are its surname is left for the texts to show.
    surnames = [surname] if surname else [names[-1][:1], names[-1][:-1][:2]]
    names += [family + own for family in surnames for own in (given, courtesy) if own]
    return [*names, courtesy, given]


def _rendered_alike(queue: Queue, decisions: Decisions) -> Iterator[Alias]:
    """Names with one sure or accepted rendering, and names that are translated by another."""
    names = {one.text: one for one in queue.summaries() if one.kind in NAMES}
    decided, readings = decisions.by_term(), Readings()
    sharing: dict[tuple[Kind, str], dict[str, str]] = defaultdict(dict)
    guessed = set()
    for term, summary in names.items():
        own = decided.get(term, {}).values()
        renderings = [one.equivalent for one in own if one.status is Status.ACCEPTED]
        # A proposal that is a piece of the term, as 吴 is of 吳楚, is no other name for it.
        clipped = fold(summary.best) in fold(term)
        if not renderings and not summary.rejected and summary.pending and not clipped:
            renderings = [summary.best]
            guessed.add(term)
        for text in (*renderings, term):
            sharing[summary.kind, equivalent_key(text)].setdefault(term, text)
    for terms in sharing.values():
        if not 1 < len(terms) <= _MOST_SHARING:
            continue
        guesses = [term for term, text in terms.items() if term in guessed and text != term]
        sure = {
            term: one
            for term, one in queue.undecided_above(_SURE, guesses)
            if one.text == terms[term] and one.count >= _least_uses(names[term], one)
        }
        for pair in combinations((one for one in terms if one in sure or one not in guesses), 2):
            text = next((terms[term] for term in pair if terms[term] != term), "")
            # Two guesses may meet in a common word (您), or in a syllable that spells both (Qi).
            chance = all(one in sure and (is_han(text) or sure[one].romanisation) for one in pair)
            if text and not chance and (is_han(text) or not _homophones(pair, readings)):
                yield Alias(*pair, text)


def _least_uses(name: TermSummary, rendering: Candidate) -> float:
    """A translation in characters mostly keeps a name, so what it does once or twice is a slip."""
    return max(_LEAST_USES, _LEAST_SHARE * name.frequency) if is_han(rendering.text) else 1


def _homophones(pair: Sequence[str], readings: Readings) -> bool:
    """韓 and 漢 are both Han, which says nothing of what they name."""
    one, other = (list(map(toneless, readings.of_text(term))) for term in pair)
    return one == other
