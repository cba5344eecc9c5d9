"""Entries set as Qt's rich text. All of the users' words are escaped."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFont

from duiyi.core.formats.writing import (
    OTHER_NAMES,
    SEE_ALSO,
    credit_lines,
    links,
    marked_runs,
    quoted,
    reference,
    side_by_side,
    with_citations,
)
from duiyi.core.languages import detect_language, equivalent_key, profile
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Romanisation, Sense, Span
from duiyi.core.romanisation import spell
from duiyi.gui.appearance.theme import theme
from duiyi.gui.glossary.index import Headword, key_of, total
from duiyi.gui.wording import kind_names

Target = Passage | tuple[str, bool]
"""Where a link leads: a passage, or a headword's key and whether it is in the reverse index."""


class Typesetter:
    """Sets one page. A link's address is its place in `targets`."""

    def __init__(self) -> None:
        self.targets: list[Target] = []

    def page(self, headword: Headword) -> str:
        if not headword.reverse:
            return "".join(map(self._entry, headword.entries))
        face = "term" if profile(headword.language).han else "word"
        uses = [self._use(headword.key, entry) for entry in headword.entries]
        return f'<p class="{face}">{escape(headword.text)}</p>{_numbered(uses)}'

    def _entry(self, entry: GlossaryEntry) -> str:
        giles = "-".join(spell(one, Romanisation.WADE_GILES) for one in entry.reading.split())
        spelling = QCoreApplication.translate("Glossary", "Wade-Giles {spelling}")
        cited = credit_lines(one for sense in entry.senses for one in sense.citations)
        facts = (kind_names()[entry.kind], giles and spelling.format(spelling=giles))
        return (
            f"<p>{_span('term', entry.term)}&nbsp;&nbsp; {_span('reading', entry.reading)}</p>"
            + _paragraph("small", " · ".join(filter(None, facts)))
            + _paragraph("note", entry.note)
            + _numbered([self._sense(sense) for sense in entry.senses])
            + "".join(map(_links, links(entry)))
            + "".join(_paragraph("small", line) for line in cited)
        )

    def _sense(self, sense: Sense) -> str:
        # What one translator alone uses is run together, so that the name stands once.
        lines: dict[str | int, list[Rendering]] = {}
        for place, one in enumerate(sense.renderings):
            alone = len(one.usage) == 1 and not one.preferred
            lines.setdefault(one.usage[0][0] if alone else place, []).append(one)
        equivalents = "".join(map(self._line, lines.values()))
        citations = self._citations(sense.citations)
        return _meaning(sense) + equivalents + _paragraph("note", sense.note) + citations

    def _line(self, group: Sequence[Rendering]) -> str:
        if len(group) == 1:
            return (
                f'<p class="line">{self._equivalent(group[0])}&nbsp;&nbsp; {_usage(group[0])}</p>'
            )
        counted = (
            f"<nobr>{self._equivalent(one)}&nbsp;{_span('small', f'{total(one):,}')}</nobr>"
            for one in group
        )
        translator = _span("small", group[0].usage[0][0])
        return f'<p class="line">{"&nbsp;&nbsp; ".join(counted)}&nbsp;&nbsp; {translator}</p>'

    def _use(self, key: str, entry: GlossaryEntry) -> str:
        """A term as one of the meanings of an equivalent."""
        term = self._link((entry.term, False), "subterm", entry.term)
        kind = _span("small", kind_names()[entry.kind])
        text = f"<p>{term}&nbsp;&nbsp; {_span('sound', entry.reading)}&nbsp;&nbsp; {kind}</p>"
        for sense in entry.senses:
            for rendering, passages in with_citations(sense):
                if key_of(rendering) == key:
                    shown = [one for one in passages if not _shows_another(one, sense, rendering)]
                    text += _meaning(sense) + f'<p class="line">{_usage(rendering)}</p>'
                    text += self._synonyms(sense, rendering) + self._citations(shown)
        return text

    def _synonyms(self, sense: Sense, rendering: Rendering) -> str:
        links = ", ".join(
            self._link((key_of(other), True), "synonym", other.text)
            for other in sense.renderings
            if other != rendering and other.language is rendering.language
        )
        also = _span("small", QCoreApplication.translate("Glossary", "Also"))
        return links and f'<p class="line">{also}&nbsp; {links}</p>'

    def _equivalent(self, rendering: Rendering) -> str:
        style = "hanzi" if profile(rendering.language).han else "equivalent"
        return self._link((key_of(rendering), True), style, rendering.text)

    def _citations(self, passages: Sequence[Passage]) -> str:
        return "".join(self._citation(*one) for one in side_by_side(passages))

    def _citation(self, passage: Passage, opens: bool) -> str:
        han, shown = profile(detect_language(passage.target)).han, quoted(passage)
        return (
            _marked("source", shown.source, shown.source_marks) * opens
            + _marked("modern" if han else "target", shown.target, shown.target_marks)
            + f'<p class="reference">{self._link(passage, "small", reference(passage))}</p>'
        )

    def _link(self, target: Target, style: str, text: str) -> str:
        self.targets.append(target)
        return f'<a class="{style}" href="#{len(self.targets) - 1}">{escape(text)}</a>'


def style_sheet() -> str:
    look, colours = theme(), theme().colours
    text, muted, accent = (
        f"color: {one};" for one in (colours.text, colours.muted, colours.accent)
    )
    small = f"font-family: '{look.interface_font().family()}'; {muted}"
    small += f"font-size: {round(look.type_size * 0.82)}px;"
    return f"""
        p {{ margin: 0; {_font(look.text_font())} }}
        a {{ text-decoration: none; {text} }}
        .term {{ {_font(look.source_font(2.1))} }}
        .word {{ {_font(look.text_font(2.1))} }}
        .reading {{ {_font(look.text_font(1.35))} {accent} }}
        .subterm {{ {_font(look.source_font(1.2))} }}
        .sound {{ {_font(look.text_font(1.05))} {accent} }}
        .small {{ {small} }}
        .star {{ {small} {accent} }}
        .number {{ {_font(look.text_font(1.1))} {accent} font-weight: 600; }}
        .meaning {{ {_font(look.text_font(1.1))} margin-bottom: 4px; white-space: pre-wrap; }}
        .grammar {{ font-style: italic; {accent} }}
        .line {{ margin-bottom: 5px; line-height: 112%; }}
        .equivalent {{ {_font(look.text_font(1.1))} font-weight: 600; }}
        .hanzi {{ {_font(look.text_font(1.1, chinese=True))} font-weight: 600; }}
        .synonym {{ {accent} }}
        .note {{ margin-top: 6px; {muted} white-space: pre-wrap; }}
        .source {{ {_font(look.source_font(0.88))} margin: 14px 0 2px 18px; }}
        .target {{ {_font(look.text_font(0.95))} margin-left: 18px; line-height: 118%; }}
        .modern {{ {_font(look.text_font(0.92, chinese=True))} margin-left: 18px; }}
        .reference {{ {small} margin: 2px 0 0 18px; }}
        .mark {{ background-color: {colours.mark_wash}; text-decoration: underline; }}
    """


def _font(font: QFont) -> str:
    families = ", ".join(f"'{family}'" for family in font.families())
    return f"font-family: {families}; font-size: {font.pixelSize()}px;"


def _numbered(senses: Sequence[str]) -> str:
    """A single sense needs no number."""
    edge = f"padding: 14px 0 16px 0; border-top: 1px solid {theme().colours.rule};"
    width = 2 * theme().type_size
    rows = (
        f'<td width="{width}" style="{edge}"><p class="number">{number}</p></td>'
        * (len(senses) > 1)
        + f'<td style="{edge}">{sense}</td>'
        for number, sense in enumerate(senses, 1)
    )
    table = '<table width="100%" style="margin-top: 16px; border-collapse: collapse">'
    return table + "".join(f"<tr>{cells}</tr>" for cells in rows) + "</table>"


def _links(kind: tuple[str, tuple[str, ...]]) -> str:
    labels = {
        OTHER_NAMES: QCoreApplication.translate("Glossary", "Other names"),
        SEE_ALSO: QCoreApplication.translate("Glossary", "See also"),
    }
    label, terms = _span("small", labels[kind[0]]), _span("subterm", "、".join(kind[1]))
    return f'<p class="line">{label}&nbsp; {terms}</p>'


def _meaning(sense: Sense) -> str:
    parts = (
        _span("sound", sense.reading),
        _span("grammar", sense.part_of_speech),
        escape(sense.definition),
    )
    meaning = "  ".join(filter(None, parts))
    return meaning and f'<p class="meaning">{meaning}</p>'


def _usage(rendering: Rendering) -> str:
    preferred = QCoreApplication.translate("Glossary", "★ preferred")
    counts = " · ".join(f"{name}\xa0{count:,}" for name, count in rendering.usage)
    if not total(rendering):
        counts = QCoreApplication.translate("Glossary", "not counted in the texts")
    star = f"{_span('star', preferred)}&nbsp;&nbsp; " if rendering.preferred else ""
    return star + _span("small", counts)


def _shows_another(passage: Passage, sense: Sense, rendering: Rendering) -> bool:
    words = (passage.target[start:end] for start, end in passage.target_marks)
    marked = {equivalent_key(text, rendering.language) for text in words}
    return key_of(rendering) not in marked and len(sense.renderings) > 1


def _marked(style: str, text: str, marks: Sequence[Span]) -> str:
    # Qt would give a mark the font of any paragraph, and not that of its own.
    runs = marked_runs(text, marks)
    parts = (_span(f"{style} mark", run) if marked else escape(run) for run, marked in runs)
    return f'<p class="{style}">{"".join(parts)}</p>'


def _span(style: str, text: str) -> str:
    return text and f'<span class="{style}">{escape(text)}</span>'


def _paragraph(style: str, text: str) -> str:
    return text and f'<p class="{style}">{escape(text)}</p>'
