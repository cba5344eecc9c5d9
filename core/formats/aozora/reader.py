"""A work from Aozora Bunko: its title, its text with the notes in place, and its colophon."""

import re
from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from duiyi.core.formats.aozora import notation
from duiyi.core.formats.aozora.xhtml import notation_of
from duiyi.core.formats.reading import (
    Aside,
    Block,
    InputFile,
    Outline,
    Part,
    Table,
    declared_encoding,
    has_kana,
    is_chinese,
    marks_in,
    unmarked,
)
from duiyi.core.formats.reading.archives import Archive
from duiyi.core.formats.reading.asides import MISSING_CHARACTER, fill_note, tell_of_missing
from duiyi.core.languages import numerals
from duiyi.core.model import Note
from duiyi.core.progress import each_of

_ENCODING = "cp932"
_LEGEND = re.compile(r"^-{20,}\n(?=.*(?:記号|表記)について)(?:.*\n){1,80}?-{20,}$", re.MULTILINE)
_COLOPHON = re.compile(r"^(?:(?:翻訳の)?底本[：:・]|［＃本文終わり］)", re.MULTILINE)
_NOTE = re.compile(rf"\s*{notation.NOTE_NUMBER}(?:(?<=[）)〕】］\]])|[\s．.、])\s*(.+)")
_TRANSLATOR = re.compile(r"(.+?)\s*(?:[編校]?[訳譯][注註]?|[注註])")
# A title, a subtitle, both in the original language, an author, a translator.
_TITLE_LINES = 6


@dataclass
class _Section:
    heading: Block | None = None
    lines: list[str] = field(default_factory=list)
    notes: int = 0


def read(file: InputFile) -> Sequence[Part | Outline]:
    text = _LEGEND.sub("", "\n".join(map(str.rstrip, _source(file).split("\n"))), count=1)
    lines = [notation.characters(line) for line in each_of(text.split("\n"), file.progress)]
    tell_of_missing(file, "".join(lines).count(MISSING_CHARACTER) - text.count(MISSING_CHARACTER))
    end = next((at for at, line in enumerate(lines) if _COLOPHON.match(line)), len(lines))
    opening = list(takewhile(str.strip, lines[:end]))
    # An excerpt has neither a title nor a colophon.
    if end == len(lines) or len(opening) > _TITLE_LINES or len(opening) == end:
        opening = []
    titles = [notation.plain(line).strip() for line in opening]
    colophon = [words for line in lines[end:] if (words := notation.plain(line).rstrip())]
    file.credit = _credit(titles, colophon)
    named = _TRANSLATOR.fullmatch(titles[-1]) if len(titles) > 2 else None
    translator = named[1] if named else ""
    sections = _sections(lines[len(opening) : end], translator, file)
    # The author and any translator come last, and a subtitle is the more telling.
    title = (titles[: -2 if named else -1] or titles or [""])[-1]
    if not file.takes_out(Aside.MATTER):
        sections = [_Section(None, titles), *sections, _Section(None, colophon)]
    else:
        file.set_aside(Aside.MATTER, "\n".join(titles))
        file.set_aside(Aside.MATTER, "\n".join(colophon))
    if file.options.layout is None and (table := _parallel(sections, title, translator)):
        return [table]
    return [Outline([block for section in sections for block in _blocks(section)], title)]


def _source(file: InputFile) -> str:
    if file.data.startswith(b"PK\x03\x04"):
        archive = Archive(file)
        member = next(name for name in archive.names if name.lower().endswith(".txt"))
        return file.member_text(archive.read(member), member, _ENCODING)
    declared = declared_encoding(file.data)
    # The pages say Shift_JIS, and use Microsoft's additions to it.
    text = file.text(_ENCODING if not declared or "jis" in declared.lower() else declared)
    return notation_of(text, file) if text.lstrip().startswith("<") else text


def _credit(titles: list[str], colophon: list[str]) -> str:
    """The printed book is named in the colophon's first line, and dated in those under it."""
    printed = [*colophon[:1], *takewhile(lambda line: line[0].isspace(), colophon[1:])]
    source = " ".join(line.strip() for line in printed)
    return ", ".join(filter(None, (*titles, source, "青空文庫"))) if titles else ""


def _sections(lines: list[str], annotator: str, file: InputFile) -> list[_Section]:
    """A line that opens with the number of an earlier mark is that mark's note."""
    waiting: defaultdict[str, deque[str]] = defaultdict(deque)
    explained = {found[1] for line in lines if (found := _NOTE.match(notation.plain(line)))}

    def cite(number: str, printed: str) -> str:
        if number not in explained or not file.takes_out(Aside.FOOTNOTES):
            return printed
        # Raised and small, 一一 and 一〇 look like stray strokes.
        label = number if re.search(r"\d", number) else str(numerals.value_of(number))
        waiting[number].append(file.marks.add(Note("", author=annotator, label=label)))
        return waiting[number][-1]

    sections = [_Section()]
    for line in lines:
        words = notation.with_notes(line, file, cite).strip()
        body = _NOTE.match(words)
        if words and (level := notation.heading_level(line)):
            sections.append(_Section(Block(words, level)))
        elif body and waiting[body[1]]:
            fill_note(file, waiting[body[1]].pop(), _spelt_out(body[2], file))
            sections[-1].notes += 1
        elif words:
            sections[-1].lines.append(words)
    return _without_lists_of_notes(sections, annotator, file)


def _spelt_out(words: str, file: InputFile) -> str:
    """A note's own double lines stay in it."""
    for mark in re.findall("..", marks_in(words)):
        words = words.replace(mark, f"（{getattr(file.marks[mark], 'text', '')}）")
    return words.replace("（）", "")


def _without_lists_of_notes(
    sections: list[_Section], annotator: str, file: InputFile
) -> list[_Section]:
    """What else stands under the notes' heading, such as a summary, is a note on the whole."""
    kept: list[_Section] = []
    for section in sections:
        heading = unmarked(section.heading.text) if section.heading else ""
        if section.notes and re.search("[注註]", heading) and kept and kept[-1].lines:
            notes = (Note(_spelt_out(line, file), author=annotator) for line in section.lines)
            kept[-1].lines[-1] += "".join(map(file.marks.add, notes))
        elif section.heading or section.lines:
            kept.append(section)
    return kept


def _parallel(sections: list[_Section], title: str, translator: str) -> Table | None:
    """A reading in Japanese with the Chinese original, each under its own heading."""
    worded = [each.lines for each in sections if each.heading and each.lines]
    originals = [lines for lines in worded if _is_original("".join(lines))]
    if len(worded) != 2 or len(originals) != 1 or len(sections) != 2:
        return None
    (source,), (reading,) = originals, [lines for lines in worded if lines is not originals[0]]
    # Their paragraphs need not correspond, so that is left to alignment.
    rows = [["\n".join(source), "\n".join(reading)]]
    return Table(rows, ("原文", translator), 0, title, from_file_names=True)


def _is_original(text: str) -> bool:
    return is_chinese(text) and not has_kana(text)


def _blocks(section: _Section) -> list[Block]:
    return [*filter(None, [section.heading]), *map(Block, section.lines)]
