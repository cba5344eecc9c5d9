"""Whose words a run of Chinese commentary holds, by the labels that editions give them."""

import re
from collections.abc import Iterator

from duiyi.core.formats.reading.marks import unmarked
from duiyi.core.model import Note, NoteKind

# Titles that seldom begin a sentence, so that editions print them with no brackets.
_TITLES = (
    "集解|索[隱隐隠𨼆](?:述[贊赞賛])?|正[義义]|考[證证証]|[補补][注註]|[釋释]文|音[義义]|集[注註]"
)
# These follow one another with no space. The others end the names of books: 漢書音義曰.
_RUN_IN = re.compile("集解|索.+|正.")
# Everyday words, which are labels only in brackets or before a colon.
_SHORT = (
    "[鄭郑王郭杜何趙赵][注註]|[注註]|[孔邢]?疏|[鄭郑]?[箋笺]|[毛孔][傳传]|校勘?[記记]|校|[按案]"
)
# Those whom the standard editions of the histories, the Wen xuan and the Sunzi quote by name.
_COMMENTATORS = (
    "[顏顔颜]?[師师]古|[應应]劭|服[虔䖍]|如淳|孟康|[晉晋]灼|[蘇苏]林|[張张]晏|文[穎頴颖]|[韋韦]昭|臣[瓚瓒]|"
    "[鄧邓]展|李[奇竒]|徐[廣广]|臣松之|李?善|[鄭郑]玄|[馬马]融|孔安[國国]|王[肅肃]|曹[操公]|杜[牧佑]|"
    "李筌|[陳陈][皞皥]|[賈贾]林|梅[堯尧]臣|王[晳皙]|[張张][預预]|[孟何]氏"
)
_OPEN, _CLOSE, _BULLETS = r"【〔〖\[［（(〈<", r"】〕〗\]］）)〉>", "○◯●◎◇◆□■△▲"
_LABEL = re.compile(
    rf"[{_OPEN}] ?(?P<sure>{_TITLES}|{_SHORT}) ?[{_CLOSE}][：:]?"
    rf"|[{_BULLETS}]?(?:《(?=..》[：:]))?(?P<title>{_TITLES})(?!本|所|》[^：:])》?曰?[：:]?"
    rf"|[{_BULLETS}]?(?P<short>{_SHORT})(?:[：:]|(?<=[箋笺])云[：:]?|(?<=疏)(?=正[義义]曰))"
    rf"|(?=(?P<person>{_COMMENTATORS})(?:曰|(?<=松之)[按案]))."
)
_PUNCTUATION = re.compile("[，。；！？]")
_STOPS = "。！？」』”’）)"
_PADDING = " \t\n\u3000"


def commentary_notes(text: str, label: str = "", author: str = "") -> list[Note]:
    """A note for each commentary in `text`. `author` is for words that come under no label.

    A commentary's label leaves the text. "師古曰" stays, being part of the sentence.
    """
    text = unmarked(text).strip(_PADDING)
    notes, start = [], 0
    for found, name in _labels(text):
        notes.append((author, text[start : found.start()]))
        author, start = name, found.start() if found["person"] else found.end()
    notes.append((author, text[start:]))
    return [
        Note(words, None, NoteKind.COMMENTARY, name, label)
        for name, padded in notes
        if (words := padded.strip(_PADDING))
    ]


def opening_label(text: str, at: int = 0) -> re.Match[str] | None:
    """The label at that place. Its `lastgroup` is "sure" in brackets and "person" for a name."""
    return _LABEL.match(text, at)


def commentator_in(byline: str) -> str:
    """The well-known name that ends a string of offices, or nothing."""
    return found[0] if (found := re.search(f"(?:{_COMMENTATORS})$", byline)) else ""


def _labels(text: str) -> Iterator[tuple[re.Match[str], str]]:
    """Commentaries quote one another, so a bare name must open a sentence and be new."""
    punctuated = _PUNCTUATION.search(text) is not None
    titles: set[str] = set()
    end = 0
    for found in _LABEL.finditer(text):
        kind = found.lastgroup or ""
        name, before = found[kind], text[found.start() - 1 : found.start()]
        opens = not before or before in _STOPS + _PADDING or found[0][0] in _BULLETS
        if kind == "person":
            wanted = not titles and found.start() >= end and (opens or not punctuated)
            wanted = wanted and (opens or len(name) > 1)
        elif kind == "title":
            follows = end > 0 and not text[end : found.start()].strip(_PADDING)
            runs_in = not punctuated and _RUN_IN.fullmatch(name) is not None
            wanted = name not in titles and not follows and (opens or runs_in)
        else:
            wanted = kind == "sure" or (opens and not (titles and name in "按案"))
        if wanted:
            end = max(found.end(), found.end(kind))
            if kind != "person":
                titles.add(name)
            yield found, name
