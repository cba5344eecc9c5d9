"""Working out what to light up for some words. It runs on workers."""

from collections import defaultdict
from collections.abc import Container, Iterable

from duiyi.core.model import Span
from duiyi.core.project.review import Ruling, RulingKind
from duiyi.core.project.search.counterparts import matching_clause
from duiyi.core.project.texts import Occurrence
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.sheet import Lights, Sheet
from duiyi.gui.widgets.parallel_model import Mark, MarkStyle, marks


def lights_for(
    sheet: Sheet, span: Span, occurrences: Iterable[Occurrence], rulings: Iterable[Ruling] = ()
) -> Lights:
    """The term throughout the chapter; at `span`, a clause in each column that has no rendering."""
    lights: defaultdict[str, set[Mark]] = defaultdict(set)
    said = [one for one in rulings if (one.chapter, one.source) == (sheet.chapter.id, span)]
    if any(one.kind is RulingKind.NOT_THIS_TERM for one in said):
        settled = set(sheet.names)
    else:
        settled = {one.translation for one in said}
        lights[SOURCE].add(Mark(span))
    for one in occurrences:
        here = one.source == span
        if one.chapter == sheet.chapter.id and (here or not one.nested):
            lights[SOURCE].add(Mark(one.source))
            lights[one.translation].update(marks(one.parts or (one.target,)))
            if here:
                settled.add(one.translation)
    for name, clause in _clauses(sheet, span, settled).items():
        lights[name].add(Mark(clause, MarkStyle.RELATED))
    return {name: sorted(own, key=lambda mark: mark.span) for name, own in lights.items()}


def lights_from_translation(sheet: Sheet, name: str, span: Span) -> Lights:
    """Words of a translation, and the clauses that match them in the other columns."""
    own = {name: [Mark(span)]}
    if name in sheet.chapter.unaligned:
        return own
    source = sheet.document.source
    clause = matching_clause(source, sheet.translations[name], span, in_source=False)
    if clause is None:
        return own
    clauses = {SOURCE: clause} | _clauses(sheet, clause, {name})
    return {other: [Mark(found, MarkStyle.RELATED)] for other, found in clauses.items()} | own


def _clauses(sheet: Sheet, span: Span, without: Container[str]) -> dict[str, Span]:
    return {
        one.name: clause
        for one in sheet.aligned
        if one.name not in without and (clause := matching_clause(sheet.document.source, one, span))
    }
