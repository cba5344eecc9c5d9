"""The ways in which notes and glossaries give the English for a Chinese term."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from duiyi.core.mine.pages.glosses import cues
from duiyi.core.mine.pages.glosses.mention import IsReading, Mention, reading_after, reading_before
from duiyi.core.mine.pages.places import CJK_CHARACTER
from duiyi.core.model import Reason


class Extent(Enum):
    EXACT = auto()
    STARTS_HERE = auto()
    ENDS_HERE = auto()


class Gloss(NamedTuple):
    """English words, of which the equivalent is all, the first few or the last few.

    `doubtful` words may just as well be the sentence's own, so something else must bear them out.
    """

    start: int
    end: int
    extent: Extent
    trust: float
    reason: Reason
    doubtful: bool = False


# These, and each form's trust from 0 to 1, are not fitted. More words are a description.
_LONGEST_GLOSS = 8
# The trust of a gloss that marks or words set apart, and that outweighs mere neighbours.
_CLEAR = 0.7


def glosses(text: str, mention: Mention, is_reading: IsReading) -> list[Gloss]:
    """What `text` offers for a term that it mentions, the romanisation included."""
    start, end = mention.start, mention.end
    after = list(_after(text, mention, is_reading))
    given = {one.start for one in after if one.trust >= _CLEAR}
    after += (one for one in _discussed(text, start, end) if one.start not in given)
    before = list(_before(text, mention, is_reading))
    if clear := list(filter(_is_clear, after)):
        # The words before a term are mostly the sentence's own, once a gloss follows it.
        between = text[end : clear[0].start]
        stands = cues.LITERALLY.search(between) or cues.CLOSES.match(between)
        before = [
            one if stands or one.extent is Extent.EXACT else one._replace(trust=one.trust / 3)
            for one in before
            if one.trust >= _CLEAR
        ]
    elif any(map(_is_clear, before)):
        after = [one for one in after if one.reason is not Reason.COOCCURS]
    readings = [Gloss(*span, Extent.EXACT, 1, Reason.READING) for span in mention.readings]
    return readings + before + after


def _is_clear(gloss: Gloss) -> bool:
    return gloss.trust >= _CLEAR and gloss.reason is not Reason.READING


def _discussed(text: str, start: int, end: int) -> Iterator[Gloss]:
    """In a sentence about translating the term: I render 廷尉 as "X", where Watson has "Y"."""
    stop = cues.past(cues.SENTENCE, text, end) + 2
    if cues.search_back(cues.TRANSLATING, text, start):
        other_term = CJK_CHARACTER.search(text, end, stop)
        for quoted in cues.QUOTED.finditer(text, end, other_term.start() if other_term else stop):
            yield Gloss(*quoted.span(1), Extent.EXACT, 0.8, Reason.KEY_WORD)
    elif cues.AS_A_WORD.match(text, end):
        for said in cues.TRANSLATED_AS.finditer(text, end, stop):
            yield Gloss(*said.span(1), Extent.EXACT, 0.8, Reason.KEY_WORD)


def _after(text: str, mention: Mention, is_reading: IsReading) -> Iterator[Gloss]:
    line = cues.search_back(cues.LINE_SO_FAR, text, mention.start)
    romanised = bool(mention.readings)
    at = cues.past(cues.PADDING, text, mention.end)
    if bracket := cues.BRACKET.match(text, at):
        inside = list(_fields(text, *bracket.span(1), 1, Reason.BRACKETS, is_reading))
        yield from inside
        if any(one.reason is not Reason.READING for one in inside):
            return
        at = cues.past(cues.PADDING, text, bracket.end())
    bracketed = cues.STILL_OPEN.search(text, 0, at)
    if closer := cues.CLOSES.match(text, at):
        # The words before the bracket are the gloss, unless the sentence goes on to give one.
        at = cues.past(cues.PADDING, text, closer.end())
        yield from _announced(text, at, is_reading) if romanised else ()
    elif cues.QUOTED.match(text, at) or cues.KEY_WORDS.match(text, at):
        yield from _announced(text, at, is_reading)
    elif (bracketed or (line and romanised)) and text.startswith(tuple(",;，；"), at):
        reason = Reason.BRACKETS if bracketed else Reason.POSITION
        yield from _sentence(text, at, 0.7, reason, is_reading)
    elif cues.DASH.match(text, at) and cues.search_back(cues.DASH_BEFORE, text, mention.start):
        return  # The term is an aside, and the sentence goes on.
    elif mark := cues.SEPARATOR.match(text, at):
        trust = 0.9 if line or "\t" in mark[0] else 0.6
        yield from _sentence(text, mark.end(), trust, Reason.POSITION, is_reading)
    elif line and (below := cues.NEXT_LINE.match(text, at)):
        # Under a bare term, or in a list, the next line may as well belong to something else.
        in_list = below["item"] and line["number"] == below["item"]
        if not (in_list or cues.search_back(cues.ITEM_ABOVE, text, mention.start)):
            trust = 0.8 if romanised or line["number"] else 0.4
        else:
            trust = 0.05 if romanised else 0.4
        yield from _entry(text, below.end(), trust, is_reading)
    elif line and cues.PHRASE.match(text, at) and not cues.COPULA.match(text, at):
        yield from _sentence(text, at, 0.7, Reason.POSITION, is_reading)
    elif phrase := cues.PHRASE.match(text, cues.past(cues.COMMA, text, at)):
        yield _neighbour(text, phrase, romanised and phrase.start() > at)


def _neighbour(text: str, phrase: re.Match[str], in_apposition: bool) -> Gloss:
    """The words that follow a term: the cishi 刺史, the Regional Inspector, toured."""
    if not in_apposition or cues.NEXT_TERM.match(text, phrase.end()):
        return Gloss(*phrase.span(), Extent.STARTS_HERE, 0.1, Reason.COOCCURS)
    title = cues.TITLE.fullmatch(phrase[0]) and not cues.CLAUSE.search(phrase[0])
    closed = cues.ENDS_APPOSITION.match(text, phrase.end())
    aside = cues.SHORT_ASIDE.match(text, phrase.start())
    sure = (aside or (title and closed)) and not cues.LAST_OF_LIST.match(text, phrase.end())
    extent = Extent.EXACT if sure else Extent.STARTS_HERE
    return Gloss(*phrase.span(), extent, 0.6, Reason.COOCCURS, doubtful=not sure)


def _entry(text: str, at: int, trust: float, is_reading: IsReading) -> Iterator[Gloss]:
    """The senses in the paragraph under a dictionary's headword."""
    reading = reading_after(text, cues.past(cues.PADDING, text, at), is_reading)
    if reading and (line := cues.NEXT_LINE.match(text, cues.past(cues.PADDING, text, reading[1]))):
        yield Gloss(*reading, Extent.EXACT, 1, Reason.READING)
        at = line.end()
    end = at + len(text[at:].partition("\n")[0])
    starts = [sense.end() for sense in cues.NEXT_SENSE.finditer(text, at, end)]
    if not (starts and cues.KEY_WORDS.match(text, at)):
        starts.insert(0, cues.past(cues.FIRST_SENSE, text, at))
    for number, start in enumerate(starts):
        share = 0.8 if number else 1
        phrase = cues.PHRASE.match(text, start)
        if phrase and cues.NEXT_TERM.match(text, phrase.end()):
            continue
        if phrase and (verb := cues.CLAUSE.search(text, start, phrase.end())):
            # Only "The X ..." may be about the term under its English name.
            doubtful = not re.match("(?:The|An?) [A-Z]", phrase[0])
            yield Gloss(start, verb.start(), Extent.STARTS_HERE, trust, Reason.POSITION, doubtful)
        else:
            first = next(_sentence(text, start, trust * share, Reason.POSITION, is_reading), None)
            yield from [first] if first else ()


def _announced(text: str, at: int, is_reading: IsReading) -> Iterator[Gloss]:
    """Every quoted alternative, or else the phrase after words such as "translated as"."""
    said = None if cues.QUOTED.match(text, at) else cues.KEY_WORDS.match(text, at)
    at, reason = (said.end(), Reason.KEY_WORD) if said else (at, Reason.POSITION)
    phrase = cues.PHRASE.match(text, at) if said else None
    # In "cishi 刺史 or governor (taishou 太守)", the words belong to the next term.
    if phrase and not cues.NEXT_TERM.match(text, phrase.end()):
        yield Gloss(*phrase.span(), Extent.STARTS_HERE, 0.7, reason)
    while quoted := cues.QUOTED.match(text, at):
        yield from _fields(text, *quoted.span(1), 1, reason, is_reading)
        at = cues.past(cues.KEY_WORDS, text, quoted.end())


def _sentence(
    text: str, start: int, trust: float, reason: Reason, is_reading: IsReading
) -> Iterator[Gloss]:
    return _fields(text, start, cues.past(cues.SENTENCE, text, start), trust, reason, is_reading)


def _fields(
    text: str, start: int, end: int, trust: float, reason: Reason, is_reading: IsReading
) -> Iterator[Gloss]:
    """The glosses in a run such as: chengxiang, lit. "assisting minister"; chancellor."""
    first = True
    for field in cues.FIELD.finditer(text, start, end):
        label = cues.LABELLED.match(text, *field.span())
        said = cues.KEY_WORDS.match(text, *field.span())
        at = prefix.end() if (prefix := label or said) else field.start()
        if cues.PROSE_OR_CODE.search(text, at, field.end()):
            return
        phrase = cues.PHRASE.search(text, at, field.end())
        if not phrase or re.search(r"\b\d+\b", text[at : field.end()]):
            continue
        if is_reading(phrase[0]):
            yield Gloss(*phrase.span(), Extent.EXACT, trust, Reason.READING)
        elif not label and not cues.REMARK.match(text, phrase.start(), field.end()):
            short = phrase[0].count(" ") < _LONGEST_GLOSS
            # What follows a gloss and opens with an article describes it.
            describes = not first and not said and cues.DESCRIPTION.match(phrase[0])
            weight = 0.15 if describes else 0.4 if not short else 1 if first else 0.7
            extent = Extent.EXACT if short else Extent.STARTS_HERE
            yield Gloss(*phrase.span(), extent, trust * weight, reason)
            first = False


def _before(text: str, mention: Mention, is_reading: IsReading) -> Iterator[Gloss]:
    at, romanised = mention.start, bool(mention.readings)
    if inset := cues.search_back(cues.BRACKET_BEFORE, text, at):
        # tingwei [Commandant of Justice] 廷尉
        if reading_before(text, inset.start() - 1, is_reading):
            yield Gloss(*inset.span(1), Extent.EXACT, 1, Reason.BRACKETS)
        return
    wordings = [cues.ALIAS_BEFORE, cues.ARTICLE_BEFORE] if romanised else []
    marks = cues.OPENS_BEFORE, *wordings, cues.SEPARATOR_BEFORE
    mark = next(filter(None, (cues.search_back(one, text, at) for one in marks)), None)
    # The mention may itself open with a bracket: Commandant of Justice (tingwei) 廷尉.
    bracket = (mark and mark.re is cues.OPENS_BEFORE) or text[at] in cues.OPENERS
    phrase = cues.search_back(cues.PHRASE_BEFORE, text, mark.start() if mark else at)
    if not phrase:
        return
    start, end = phrase.span(1)
    reason = Reason.BRACKETS if bracket else Reason.POSITION
    quoted = re.search("[”\"’']", phrase[2]) and text.endswith(tuple("“\"‘'"), 0, start)
    entry = (
        cues.ENDS_LINE.match(text, mention.end)
        and cues.search_back(cues.LINE_SO_FAR, text, start)
        and phrase[1].count(" ") < 4
        and not (phrase[1][0].isdigit() or cues.CLAUSE.search(phrase[1]))
    )
    if quoted or entry:
        yield Gloss(start, end, Extent.EXACT, 0.9 if mark or quoted else 0.7, reason)
    elif bracket:
        yield Gloss(start, end, Extent.ENDS_HERE, 0.9, reason)
    elif mark and mark.re is cues.ALIAS_BEFORE:
        # In "a custom called ruzhui 入贅", the words only say what kind of thing it is.
        doubtful = bool(cues.DESCRIBED_AS.search(mark[0])) and phrase[1].split()[-1].islower()
        yield Gloss(start, end, Extent.ENDS_HERE, 0.7, Reason.KEY_WORD, doubtful)
    elif (romanised and mention.readings[0][0] == at) or (mark and mark.re is cues.ARTICLE_BEFORE):
        # Without the commas of an apposition, these are the sentence's words: the title cishi 刺史.
        # Nor are they a gloss of a name with its article: two parts, the Tao Ching 道經.
        set_off = "," in phrase[2] and not (mark and text[at].isupper())
        sure = set_off and cues.ENDS_APPOSITION.match(text, mention.end)
        yield Gloss(start, end, Extent.ENDS_HERE, 0.8 if sure else 0.6, reason, doubtful=not sure)
    else:
        # In a Chinese sentence, an English word before a term modifies it: Tarjan 算法.
        chinese = cues.search_back(cues.AFTER_CHINESE, text, start) or not phrase[2]
        yield Gloss(start, end, Extent.ENDS_HERE, 0.05 if chinese else 0.3 if mark else 0.6, reason)
