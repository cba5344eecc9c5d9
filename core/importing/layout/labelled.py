"""Chinese editions that label each passage: 【原文】, 【注释】 and 【译文】."""

import re

from duiyi.core.formats.reading.content import Table
from duiyi.core.languages import fold

_SOURCE, _TRANSLATION, _NOTES = range(3)
_KINDS = {
    **dict.fromkeys(("原文", "古文", "文言", "文言文", "正文"), _SOURCE),
    **dict.fromkeys(("译文", "翻译", "白话", "白话文", "现代文", "今译", "语译"), _TRANSLATION),
    **dict.fromkeys(("注释", "注解", "解读", "评析", "赏析", "题解"), _NOTES),
}
_LABEL = re.compile(r"[【〔\[](\w{2,3})[】〕\]][：:]?|(\w{2,3})(?:[：:]|$)")


def labelled_table(lines: list[str]) -> Table | None:
    """A row for each labelled source passage, or None if the text is not set out so."""
    labels = [_label(line) for line in lines]
    kinds = [kind for kind, _ in labels if kind is not None]
    if _SOURCE not in kinds or _TRANSLATION not in kinds:
        return None
    rows: list[tuple[list[str], list[str]]] = [([], [])]
    notes: list[str] = []
    current = _SOURCE
    for kind, words in labels:
        if kind == _SOURCE and any(rows[-1]):
            rows.append(([], []))
        current = current if kind is None else kind
        if words:
            (*rows[-1], notes)[current].append(words)
    cells = [["\n".join(side) for side in row] for row in rows]
    return Table(cells, header=("", ""), source=0, footnotes=tuple(notes))


def _label(line: str) -> tuple[int | None, str]:
    found = _LABEL.match(line)
    kind = _KINDS.get(fold(found[1] or found[2])) if found else None
    return kind, line[found.end() :].strip() if found and kind is not None else line
