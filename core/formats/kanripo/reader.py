"""A Mandoku file: a header, then a woodblock's columns or a punctuated text's clauses."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import takewhile

from duiyi.core.formats.kanripo.lines import (
    BYLINE,
    SMALL_TYPE,
    Passage,
    column_length,
    is_punctuated,
    punctuated_passages,
    woodblock_passages,
)
from duiyi.core.formats.kanripo.sources import printed_page
from duiyi.core.formats.reading import MARK, Aside, Block, InputFile, Outline, marks_in, unmarked
from duiyi.core.formats.reading.asides import (
    MISSING_CHARACTER,
    commentary_marks,
    footnote_mark,
    place_mark,
    tell_of_missing,
)
from duiyi.core.formats.reading.commentary import commentator_in
from duiyi.core.model import LocatorKind
from duiyi.core.progress import each_of

_FIELD = re.compile(r"^#\+(?:PROPERTY: +(\w+)|(\w+):)[ \t]*(.*)", re.MULTILINE)
_TAG = re.compile(r"<(?:pb|md):(?P<page>[^<>\s]+)>|<(?:img|lb|mulu)\b[^<>]*>|¶|===>")
_PRIVATE_CHARACTER = re.compile(r"&[A-Z][A-Za-z]*[\w-]{1,16};", re.ASCII)
_REFERENCE = re.compile(r"&#(?:x[0-9A-Fa-f]{4,5}|\d{3,6});")
_DRAWER = re.compile(r"^:(\w+):[ \t]*\n((?:(?!:\w+:[ \t]*\n).*\n)*):END:.*", re.MULTILINE)
_STARRED = re.compile(r"(\*+) +(?:[\d.]+\s+)?(.+)")
_NUMBERED = re.compile(r"(?:\d+ +)?(\d+(?:\.\d+)+)\s*(《[^《》]+》)")
_NUMERAL = "[一二三四五六七八九十百廿卅]+"
_JUAN = re.compile(rf"\w{{0,20}}[卷巻][第之]?(?:{_NUMERAL}之?[上中下]?|[上中下])")
_JUAN_END = re.compile(rf"{_JUAN.pattern}[終畢]?")
_CHAPTER = re.compile(rf"\w{{2,20}}第{_NUMERAL}[上中下]?(?:\s+\w{{1,8}})?")
_SERIES = re.compile("欽定四庫全書(?:薈要)?")
_COLLATION = re.compile(rf"{_JUAN.pattern}考[證証]")
# In the punctuated texts: "14.1" before a saying, and "士@shì" on a line of its own.
_SAYING = re.compile(rf"^((?:{MARK.pattern})*)(\d{{1,3}}(?:\.\d{{1,3}})+) ?(?=[^\x00-\x7f《])")
_GLOSS = re.compile(r"\w{1,8}@[^<>¶]+")
_AUTHOR_ROLES = "撰著編輯校譯"
_COMMENTARY_TITLE = re.compile("(?:集解|索[隱隠]|正義|[注註])$")
_LABEL_IN_TITLE = re.compile("(?:集解|索[隱隠]|正義)$")
_EDITIONS = {"WYG": "文淵閣四庫全書", "SBCK": "四部叢刊", "tls": "Thesaurus Linguae Sericae"}
_JUAN_LEVEL, _CHAPTER_LEVEL = 1, 2


def read(file: InputFile) -> list[Outline]:
    text = "\n".join(line.rstrip(" \t") for line in file.text().split("\n"))
    fields = {(one or other).upper(): value.strip() for one, other, value in _FIELD.findall(text)}
    text, missing = _PRIVATE_CHARACTER.subn(MISSING_CHARACTER, text)
    tell_of_missing(file, missing)
    text = _REFERENCE.sub(lambda found: unescape(found[0]), text)
    reader = _Reader(file, fields.get("TITLE", ""))
    blocks = reader.blocks(_DRAWER.sub(reader.drawer, text))
    # The header often names the base edition where the pages are those of another.
    edition = reader.edition or fields.get("BASEEDITION", "")
    repository = f"Kanseki Repository {fields.get('ID', '')}".strip()
    parts = (fields.get("TITLE"), *reader.bylines, _EDITIONS.get(edition, edition), repository)
    file.credit = ", ".join(filter(None, parts))
    return [Outline(blocks, reader.chapter_title(blocks))]


class _Reader:
    def __init__(self, file: InputFile, title: str) -> None:
        self._file = file
        self._title = title
        self._page: tuple[str, str] | None = None
        self._commentator = named[0] if (named := _LABEL_IN_TITLE.search(title)) else ""
        self._brackets_are_notes = False
        self._juan = ""
        self.edition = ""
        self.bylines: list[str] = []

    def drawer(self, found: re.Match[str]) -> str:
        """An Org drawer holds a heading's properties, or a commentary on the line above."""
        if found[1].upper() == "PROPERTIES":
            return "#"
        return commentary_marks(self._file, _TAG.sub(self._tag, found[2]).replace("\n", ""))

    def blocks(self, text: str) -> list[Block]:
        lines = [self._line(line) for line in each_of(text.split("\n"), self._file.progress)]
        kept = [line for line in lines if line is not None]
        punctuated = is_punctuated(kept)
        column = 0 if punctuated else column_length(kept)
        # A punctuated edition may use brackets for its own ends.
        self._brackets_are_notes = not punctuated or any(
            "/" in note for line in kept for note in SMALL_TYPE.findall(line)
        )
        blocks: list[Block] = []
        for heading, own in _sections(kept):
            if heading:
                blocks.append(Block(self._words(heading.text), heading.level))
            if punctuated:
                blocks += (Block(self._words(each.text)) for each in punctuated_passages(own))
            else:
                blocks += self._woodblock(list(woodblock_passages(own, column)))
        return blocks

    def chapter_title(self, blocks: list[Block]) -> str:
        """For a file of one chapter, whose own name is only a shelf mark."""
        headings = [each for each in blocks if each.level]
        levels = [each.level for each in headings]
        if not headings or len(set(levels)) < len(levels):
            return ""
        words = unmarked(headings[-1].text).split()
        return " ".join(filter(None, (self._juan, *words[:1])))

    def _line(self, line: str) -> str | None:
        """With its tags as marks. None for a comment that leaves nothing behind."""
        if gloss := _GLOSS.fullmatch(line.removesuffix("¶")):
            return footnote_mark(self._file, gloss[0].replace("@", " "))
        if not line.startswith("#"):
            return _SAYING.sub(self._number, _TAG.sub(self._tag, line))
        page = printed_page(line)
        if page is None or page == self._page:
            return None
        self._page = page
        return place_mark(self._file, page[0], series=page[1])

    def _number(self, found: re.Match[str]) -> str:
        if not self._file.takes_out(Aside.NUMBERS):
            return found[0]
        return found[1] + place_mark(self._file, found[2], LocatorKind.VERSE)

    def _tag(self, found: re.Match[str]) -> str:
        if not found["page"]:
            return ""
        *names, label = found["page"].split("_")
        edition = names[1] if len(names) > 1 else ""
        self.edition = self.edition or edition
        # The TLS and CHANT texts have no leaves, and number their paragraphs with this tag.
        kind = LocatorKind.PARAGRAPH if edition in ("tls", "CHANT") else LocatorKind.FOLIO
        return place_mark(self._file, label, kind, edition)

    def _woodblock(self, passages: list[Passage]) -> Iterator[Block]:
        bare = [SMALL_TYPE.sub("", unmarked(each.text)).strip() for each in passages]
        opening = sum(1 for _ in takewhile(lambda each: each.is_short, passages))
        has_chapter = any(_CHAPTER.fullmatch(words) for words in bare[:opening])
        bylines = {
            at: found
            for at in range(opening)
            if passages[at].indent > 1 and (found := BYLINE.fullmatch(bare[at]))
        }
        self._credit(list(bylines.values()))
        # The Siku editors' notes on the readings follow the juan, in type as large as its own.
        collations = (at for at in range(opening, len(bare)) if _COLLATION.match(bare[at]))
        end = next(collations, len(bare))
        last = max((at for at in range(end) if bare[at]), default=0)
        for at, (passage, words) in enumerate(zip(passages, bare, strict=True)):
            level = 0
            if passage.is_short and _CHAPTER.fullmatch(words) and not _JUAN.fullmatch(words):
                level = _CHAPTER_LEVEL
            elif passage.is_short and _JUAN.fullmatch(words) and at < last:
                level = _JUAN_LEVEL
            is_matter = (
                at in bylines
                or at >= end
                or _SERIES.fullmatch(words)
                or (at == last >= opening and _JUAN_END.fullmatch(words))
                or (at < opening and has_chapter and _is_running_title(words, self._title))
            )
            if is_matter and self._file.takes_out(Aside.MATTER):
                if (
                    level == _JUAN_LEVEL
                    and at < opening
                    and (number := re.search("[卷巻].+", words))
                ):
                    self._juan = self._juan or number[0]
                left = self._file.set_aside(Aside.MATTER, passage.text)
                yield Block(left if at < end else "")
            else:
                yield Block(self._words(passage.text), level)

    def _credit(self, bylines: list[re.Match[str]]) -> None:
        """A commentary with no labels is by the one commentator whom the opening names."""
        self.bylines = list(dict.fromkeys([*self.bylines, *(_spaced(x[0]) for x in bylines)]))
        if not _COMMENTARY_TITLE.search(self._title) or len(bylines) > 1:
            bylines = [each for each in bylines if each[2] not in _AUTHOR_ROLES]
        if len(bylines) == 1:
            # After the dynasty and any office. A name may be spaced out to fill the column.
            words = bylines[0][1].split()
            name = "".join(words[1:]) if 0 < len("".join(words[1:])) <= 3 else words[-1]
            if len(name) > 4 and (known := commentator_in(name)):
                name = known
            self._commentator = name if 1 < len(name) <= 4 else self._commentator

    def _words(self, text: str) -> str:
        def note(found: re.Match[str]) -> str:
            words = found[1].replace("/", "").replace("\u3000", "")
            return commentary_marks(self._file, words, self._commentator)

        if self._brackets_are_notes:
            text = SMALL_TYPE.sub(note, text)
        # The chronological tables end a cell with one bar and a row with two.
        return re.sub(r"\|[|\s]*", lambda bars: "\n" if "||" in bars[0] else "\u3000", text)


def _spaced(byline: str) -> str:
    """Spaces that only fill the column go."""
    words = byline.split()
    return ("" if len(words) > 4 else " ").join(words)


def _is_running_title(words: str, title: str) -> bool:
    """The book's name and the number of the juan, above the chapter's own title."""
    numbered = re.fullmatch(rf"(\w+?){_NUMERAL}", words)
    return bool(_JUAN.fullmatch(words) or (numbered and title.startswith(numbered[1])))


def _sections(lines: list[str]) -> Iterator[tuple[Block | None, list[str]]]:
    """The lines under each heading that is marked as one, by Org's stars or by its number."""
    heading, own = None, []
    for line in lines:
        words = unmarked(line).strip()
        if starred := _STARRED.fullmatch(words):
            level, title = len(starred[1]), starred[2]
        elif numbered := _NUMBERED.fullmatch(words):
            # Where such headings have stars, "1.7" has three.
            level, title = numbered[1].count(".") + 2, numbered[2]
        else:
            own.append(line)
            continue
        yield heading, own
        title = re.sub(r"^[\d.]*\s*《([^《》]+)》$", r"\1", title)
        heading, own = Block(marks_in(line) + title, level), []
    yield heading, own
