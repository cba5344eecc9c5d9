"""Made-up books, long enough to be divided and judged: the dictionary's words in set frames."""

import random
from functools import cache

from input_files import save

from duiyi.core.dictionaries import cedict
from duiyi.core.formats.reading import ImportOptions
from duiyi.core.importing import read_documents

TITLES = ["甲本紀", "乙世家", "丙列傳"]
_WORDS_A_CHAPTER = 240
_FRAMES = [
    ("{}之{}也。", "It is the {} of the {}."),
    ("{}而{}者，其{}矣。", "If there is a {} with a {}, then it will be the {}."),
    (
        "{}以{}，{}乃{}，而皆不{}焉。",
        "He had a {} for his {}, and so the {} was a {}, but none of them had the {} in it.",
    ),
]


@cache
def _vocabulary():
    pairs = {}
    for character in map(chr, range(0x4E00, 0x8000)):
        for entry in cedict().lookup(character)[:1]:
            gloss = next((each for sense in entry.senses for each in sense.glosses), "")
            if len(gloss) > 3 and gloss.isascii() and gloss.isalpha() and gloss.islower():
                pairs.setdefault(gloss, character)
    words = [(character, gloss) for gloss, character in pairs.items()]
    random.Random(0).shuffle(words)
    return words


def chapter(number):
    """Its paragraphs, each in Chinese and in English."""
    words = _vocabulary()[number * _WORDS_A_CHAPTER :][:_WORDS_A_CHAPTER]
    chance, sentences = random.Random(number), []
    while len(words) >= 5:
        frames = chance.choice(_FRAMES)
        own = [words.pop() for _ in range(frames[0].count("{}"))]
        sides = zip(frames, zip(*own, strict=True), strict=True)
        sentences.append([frame.format(*side) for frame, side in sides])
    groups = [list(zip(*sentences[at : at + 4], strict=True)) for at in range(0, len(sentences), 4)]
    return [("".join(chinese), " ".join(english)) for chinese, english in groups]


def chinese(number):
    return "\n".join(source for source, _ in chapter(number))


def english(number):
    return "\n".join(target for _, target in chapter(number))


def book(side, headings, front="", back=""):
    """An empty heading is one that the edition lacks."""
    pieces = (piece for at, heading in enumerate(headings) for piece in (heading, side(at)))
    return "\n\n".join(filter(None, [front, *pieces, back]))


def imported(folder, files, **options):
    paths = [save(folder, name, content) for name, content in files.items()]
    return read_documents(paths, ImportOptions(**options))
