"""Readings and dictionary senses as they are shown."""

import re
from typing import NamedTuple

from duiyi.core.dictionaries import cedict
from duiyi.core.model import Romanisation
from duiyi.core.project import Project
from duiyi.core.project.search.counterparts import dictionary_words
from duiyi.core.romanisation.pinyin import with_tone_mark
from duiyi.core.romanisation.readings import Readings
from duiyi.core.romanisation.systems import wade_giles

# CC-CEDICT gives a word that it mentions in both scripts, with its reading.
_DOUBLED = re.compile(r"\|\w+|\[[\w: ]+\]")


class Gloss(NamedTuple):
    word: str
    pinyin: str
    meaning: str


class Pronouncer:
    """Make it on a worker: the first one loads the tables of readings."""

    def __init__(self, project: Project) -> None:
        self._readings = Readings(project.resources.readings())
        self._readings.of_text("史")

    def syllables(self, text: str, system: Romanisation) -> tuple[str, ...]:
        """One for each character, and empty where there is none."""
        pinyin = self._readings.of_text(text)
        if system is Romanisation.PINYIN:
            return tuple(pinyin)
        return tuple(wade_giles(one).replace("'", "’") if one else "" for one in pinyin)

    def spelt(self, text: str, system: Romanisation) -> str:
        return " ".join(filter(None, self.syllables(text, system)))


def glosses_of(text: str) -> list[Gloss]:
    """The dictionary's entries for each word of the text. Call it on a worker."""
    return [
        Gloss(
            word,
            " ".join(with_tone_mark(one.lower()) for one in entry.pinyin.split()),
            "; ".join(_DOUBLED.sub("", one) for one in entry.senses if not one.startswith("CL:")),
        )
        for word in dict.fromkeys(dictionary_words(text))
        for entry in cedict.lookup(word)
    ]
