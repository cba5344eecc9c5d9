"""A romanisation is the equivalent of a name, and only a reading of anything else."""

import re

from duiyi.core.dictionaries import cedict, word_usage
from duiyi.core.languages import WordClass, fold, profile
from duiyi.core.mine.collecting.page import EDGE
from duiyi.core.mine.pages.glosses import cues
from duiyi.core.mine.pages.glosses.edges import is_other_name
from duiyi.core.mine.pages.glosses.forms import Extent, Gloss
from duiyi.core.mine.pages.glosses.mention import IsReading, reading_after
from duiyi.core.mine.pages.resemblance import term_resemblance
from duiyi.core.model import Language, Reason

# Not fitted. The trust of a name, of a mere reading, and of what is said beside a name.
_NAME, _READING, _DESCRIPTION = 0.7, 0.15, 0.25
# The words that stand for a gloss whose far edge nothing marks.
_NEAREST_WORDS = 3
_TONE = re.compile("[āēīōūáéíóúǎěǐǒǔàèìòù1-4¹²³⁴]")


class Names:
    """Tells whether a page writes `term` as a name. `language` is that of the glosses."""

    def __init__(self, term: str, is_reading: IsReading, language: Language) -> None:
        self._term, self._language = term, language
        # Whether the dictionary itself renders it by its sound: Sima Qian, but not Shiji.
        verdicts = {
            entry.is_name
            and any(reading_after(sense.text, 0, is_reading) for sense in entry.senses)
            for entry in cedict().lookup(fold(term))
        }
        self._listed = verdicts.pop() if len(verdicts) == 1 and len(term) > 1 else None

    def weigh(self, text: str, found: list[Gloss]) -> list[Gloss]:
        """What one place offers, with the romanisation first if it is a name, and else last."""
        readings = [one for one in found if one.reason is Reason.READING]
        others = [one for one in found if one.reason is not Reason.READING]
        firm = [one for one in others if one.trust > 0.5 and not one.doubtful]
        names = [one for one in readings if self._is_name(text, one, firm)]
        shares = {one: _NAME if one in names else _READING for one in readings}
        shares |= dict.fromkeys(others, _DESCRIPTION if names else 1)
        return [one._replace(trust=one.trust * share) for one, share in shares.items()]

    def _is_name(self, text: str, reading: Gloss, glosses: list[Gloss]) -> bool:
        spelling = text[reading.start : reading.end]
        if not spelling[0].isupper():
            return False
        if not glosses:
            return bool(self._listed) or not _TONE.search(spelling)
        if cues.STILL_OPEN.search(text, 0, reading.start):
            # The writer's own word for it stands outside the bracket: Confucius (Kongzi 孔子).
            return False
        # A book's title is in italics, or has one capital, and is to be translated.
        italic = text.endswith(EDGE, 0, reading.start)
        quoted = any(text.endswith(tuple('“"‘'), 0, gloss.start) for gloss in glosses)
        if (italic and quoted) or spelling.rpartition(" ")[2].islower():
            return False
        if all(_describes(text, gloss) for gloss in glosses):
            return True
        if self._listed is not None:
            return self._listed
        before = cues.search_back(cues.PHRASE_BEFORE, text, reading.start)
        articles = profile(self._language).words(WordClass.ARTICLE)
        if before and before[1].split()[-1].lower() in articles:
            return False
        if any(self._translates(text, gloss, spelling) for gloss in glosses):
            return False
        return " " in spelling or not cues.search_back(cues.SENTENCE_SO_FAR, text, reading.start)

    def _translates(self, text: str, gloss: Gloss, spelling: str) -> bool:
        """Whether a gloss looks like a translation, and not like a description or another name."""
        words = text[gloss.start : gloss.end].split()
        if gloss.extent is not Extent.EXACT:
            ends = gloss.extent is Extent.ENDS_HERE
            words = words[-_NEAREST_WORDS:] if ends else words[:_NEAREST_WORDS]
        common = word_usage(self._language).words
        if any(one.lower() not in common and is_other_name(one, self._term) for one in words):
            return False
        # A person's name has two words, and his office may stand in apposition to it.
        set_apart = gloss.reason in (Reason.BRACKETS, Reason.KEY_WORD)
        if set_apart and words[-1].istitle() and " " not in spelling:
            return True
        return term_resemblance(self._term, " ".join(words), self._language).words >= 0.5


def _describes(text: str, gloss: Gloss) -> bool:
    """Whether it says who or where something is: founder of the Han."""
    phrase = text[gloss.start : gloss.end]
    return gloss.extent is Extent.EXACT and bool(cues.RELATION.match(phrase))
