"""An RTF document's paragraphs, headings, tables and notes, in whatever code pages it uses."""

import codecs
from dataclasses import dataclass, field, replace

from duiyi.core.formats.reading import InputFile, Outline, limits
from duiyi.core.formats.reading.asides import footnote_mark
from duiyi.core.formats.reading.runs import (
    Grid,
    Paragraph,
    Run,
    heading_level,
    is_commentary_style,
    outline_of,
    ruby_base,
    words_of,
)
from duiyi.core.formats.rtf.tokens import tokens

_CHARACTERS = {
    **{"tab": "\t", "line": "\n", "emdash": "—", "endash": "–", "bullet": "•", "~": "\xa0"},
    **{"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "_": "-"},
    **dict.fromkeys(("emspace", "enspace", "qmspace"), " "),
}
_BREAKS = frozenset(("par", "sect", "page", "nestcell", "\n", "\r"))
_SKIPPED = frozenset(
    "colortbl info pict object header headerl headerr headerf footer footerl footerr footerf"  # noqa: SIM905
    " annotation listtext pntext nonshppict shp nonesttables xe tc txe rxe filetbl listtable"
    " listoverridetable revtbl ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn".split()
)
_READ_APART = ("footnote", "fldinst", "fonttbl", "stylesheet")
# The specification's table for \fcharset.
_CODE_PAGES = {
    **{0: "cp1252", 77: "mac_roman", 78: "cp932", 80: "gb18030", 81: "cp950", 128: "cp932"},
    **{129: "cp949", 134: "gb18030", 136: "cp950", 161: "cp1253", 162: "cp1254", 163: "cp1258"},
    **{177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251", 222: "cp874", 238: "cp1250"},
}
_DOUBLE_BYTE = ("cp932", "cp949", "cp950", "gb18030")


@dataclass
class _Story:
    """The document's text, or a part of the file that is read apart from it."""

    kind: str = ""
    items: list[Paragraph | Grid] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    cell: list[Paragraph] = field(default_factory=list)
    row: list[list[Paragraph]] = field(default_factory=list)


@dataclass
class _Type:
    """What `\\plain` sets back."""

    font: int | None = None
    wide_font: int | None = None
    size: float = 12
    raised: bool = False
    hidden: bool = False
    doubled: bool = False
    style: str = ""


@dataclass
class _Group:
    story: _Story
    type: _Type = field(default_factory=_Type)
    skipped: bool = False
    starred: bool = False
    wide: bool = False
    """Whether what follows is in double-byte characters, which have a font of their own."""
    fallback: int = 1
    """How many bytes follow a Unicode character, for readers that lack it."""
    style: str = "s0"
    level: int = 0
    in_table: bool = False


def read(file: InputFile) -> list[Outline]:
    return [outline_of(_Reader(file).items(), file)]


class _Reader:
    def __init__(self, file: InputFile) -> None:
        self._file = file
        self._groups = [_Group(_Story())]
        self._bytes = bytearray()
        self._units: list[str] = []
        self._to_skip = 0
        self._code_page = "cp1252"
        self._default_font: int | None = None
        self._fonts: dict[int | None, str] = {}
        self._styles: dict[str, str] = {}
        self._notes = 0
        self._numbered = False
        self._undecoded = 0

    def items(self) -> list[Paragraph | Grid]:
        for token in tokens(self._file.data, self._file.progress):
            group = self._groups[-1]
            if isinstance(token, bytes):
                if not group.skipped:
                    self._bytes += token[self._to_skip :]
                self._to_skip = max(self._to_skip - len(token), 0)
                continue
            word, number = token
            if word == "{":
                self._enter(group)
            elif word == "}" and len(self._groups) == 2:
                self._end_paragraph(group, if_worded=True)
                return self._finished(group.story)
            elif word == "}":
                self._leave(group)
            elif self._to_skip and (word in _CHARACTERS or word in _BREAKS) and word != "par":
                self._to_skip -= 1
            elif not group.skipped:
                self._control(word, number, group)
        raise self._file.error("it is damaged or was not copied whole.")

    def _finished(self, story: _Story) -> list[Paragraph | Grid]:
        if self._undecoded:
            self._file.warn(
                f"{self._undecoded:,} character(s) do not fit their font's code page and stand as "
                "\ufffd; save the file as DOCX."
            )
        return [*story.items, *(each for cell in story.row for each in cell), *story.cell]

    def _enter(self, group: _Group) -> None:
        self._flush(group)
        self._to_skip = 0
        if len(self._groups) > limits.NESTING:
            raise self._file.error(f"its groups nest deeper than the limit of {limits.NESTING}.")
        self._groups.append(replace(group, type=replace(group.type), starred=False))

    def _leave(self, group: _Group) -> None:
        self._flush(group)
        self._to_skip = 0
        self._groups.pop()
        outer, story = self._groups[-1], group.story
        if story.kind == "stylesheet":
            if name := words_of([Paragraph(story.runs)]).rstrip(";"):
                self._styles[group.style] = name
            story.runs = []
        elif story is not outer.story and story.kind != "fonttbl":
            paragraphs = [each for each in story.items if isinstance(each, Paragraph)]
            words = words_of([*paragraphs, *story.cell, Paragraph(story.runs)])
            if story.kind == "footnote":
                self._cite(words, outer)
            else:
                self._add(ruby_base(words), outer)

    def _cite(self, words: str, group: _Group) -> None:
        """A mark of the author's own stands raised before the note, and again inside it."""
        runs = group.story.runs
        label = runs[-1].text.strip() if runs and runs[-1].raised and not self._numbered else ""
        if label and words.startswith(label):
            words = words.removeprefix(label)
            runs.pop()
        else:
            self._notes += 1
            label = str(self._notes)
        self._numbered = False
        self._add(footnote_mark(self._file, words, label), group)

    def _control(self, word: str, number: int | None, group: _Group) -> None:
        if word == "u" and number is not None:
            self._decode(group)
            self._units.append(chr(number % 0x10000))
            self._to_skip = group.fallback
            return
        if word == "uc":
            group.fallback = max(number or 0, 0)
            return
        self._flush(group)
        starred, group.starred = group.starred, word == "*"
        if word in _READ_APART:
            group.story, group.type.hidden = _Story(word), False
        elif word in _SKIPPED or (starred and word != "cs"):
            group.skipped = True
        elif word in _CHARACTERS:
            self._add(_CHARACTERS[word], group)
        elif word in _BREAKS:
            self._end_paragraph(group, if_worded=word in ("sect", "page"))
        elif word in ("cell", "row"):
            self._end_cell(word, group)
        else:
            self._set_type(word, number, group)
            self._set(word, number, group)

    def _set_type(self, word: str, number: int | None, group: _Group) -> None:
        own = group.type
        match word:
            case "plain":
                group.type = _Type()
            case "f":
                own.font = number
                own.wide_font = number if group.wide else own.wide_font
            case "af" if group.wide:
                own.wide_font = number
            case "dbch" | "loch" | "hich" | "ltrch" | "rtlch":
                group.wide = word == "dbch"
            case "fs" | "afs" if number and (word == "fs" or group.wide):
                own.size = number / 2
            case "super" | "sub" | "nosupersub":
                own.raised = word == "super" and number != 0
            case "v" | "deleted":
                own.hidden = number != 0
            case "twoinone":
                own.doubled = True
            case "cs":
                own.style = f"cs{number}"
                group.style = own.style if group.story.kind == "stylesheet" else group.style

    def _set(self, word: str, number: int | None, group: _Group) -> None:
        match word:
            case "pard":
                group.style, group.level, group.in_table = "s0", 0, False
            case "s":
                group.style = f"s{number}"
            case "outlinelevel" if number is not None and 0 <= number < 9:
                group.level = number + 1
            case "chftn":
                self._numbered = True
            case "intbl":
                group.in_table = True
            case "deff":
                self._default_font = number
            case "mac":
                self._code_page = "mac_roman"
            case "ansicpg":
                self._code_page = _codec(number) or self._code_page
            case "fcharset" if number in _CODE_PAGES:
                self._fonts[group.type.font] = _CODE_PAGES[number]
            case "cpg" if codec := _codec(number):
                self._fonts[group.type.font] = codec

    def _decode(self, group: _Group) -> None:
        if not self._bytes:
            return
        own = group.type
        codec = self._fonts.get(self._default_font if own.font is None else own.font)
        if group.wide:
            candidates = (self._fonts.get(own.wide_font), codec, self._code_page)
            codec = next((each for each in candidates if each in _DOUBLE_BYTE), codec)
        text = self._bytes.decode(codec or self._code_page, "replace")
        if group.story.kind in ("", "footnote"):
            self._undecoded += text.count("\ufffd")
        self._units.append(text)
        self._bytes.clear()

    def _flush(self, group: _Group) -> None:
        self._decode(group)
        if self._units:
            # A character beyond the basic plane comes as two halves.
            halves = "".join(self._units).encode("utf-16-le", "surrogatepass")
            self._units = []
            self._add(halves.decode("utf-16-le", "replace"), group)

    def _add(self, text: str, group: _Group) -> None:
        own = group.type
        if text and not own.hidden:
            names = f"{self._styles.get(own.style, '')} {self._styles.get(group.style, '')}"
            apart = own.doubled or is_commentary_style(names)
            group.story.runs.append(Run(text, own.size, own.raised, apart))

    def _end_paragraph(self, group: _Group, if_worded: bool = False) -> None:
        self._flush(group)
        story, name = group.story, self._styles.get(group.style, "")
        runs, story.runs = story.runs, []
        if (runs or not if_worded) and not name.lower().startswith("toc "):
            paragraph = Paragraph(runs, heading_level(name) or group.level)
            (story.cell if group.in_table else story.items).append(paragraph)

    def _end_cell(self, word: str, group: _Group) -> None:
        story = group.story
        if word == "cell":
            story.row.append([*story.cell, Paragraph(story.runs)])
            story.cell, story.runs = [], []
        elif story.items and isinstance(story.items[-1], list):
            story.items[-1].append(story.row)
            story.row = []
        else:
            story.items.append([story.row])
            story.row = []


def _codec(code_page: int | None) -> str | None:
    name = {936: "gb18030", 10000: "mac_roman", 65001: "utf-8"}.get(
        code_page or 0, f"cp{code_page}"
    )
    try:
        return codecs.lookup(name).name
    except LookupError:
        return None
