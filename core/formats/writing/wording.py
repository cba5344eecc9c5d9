"""The parts of an entry as plain text, worded alike in every format."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from duiyi.core.languages import balanced, equivalent_key
from duiyi.core.model import GlossaryEntry, Passage, Rendering, Sense, Span, Status

OTHER_NAMES, SEE_ALSO = "Other names", "See also"
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """A space for each character that XML, and so Word and Excel, cannot hold."""
    return _UNPRINTABLE.sub(" ", text)


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def total_count(rendering: Rendering) -> int:
    return sum(count for _, count in rendering.usage)


def usage_text(rendering: Rendering) -> str:
    """Who uses it and how often: "Legge 12, Lyall 3"."""
    return ", ".join(f"{name} {count}" for name, count in rendering.usage if name)


def status_label(rendering: Rendering) -> str:
    """Empty for an accepted pair, which needs no warning."""
    return "" if rendering.status is Status.ACCEPTED else rendering.status.value


def source_reference(passage: Passage) -> str:
    return _listed(passage.book, passage.document, passage.source_place)


def target_reference(passage: Passage) -> str:
    return _listed(passage.translation, passage.target_place)


def reference(passage: Passage) -> str:
    """A citation's locator: "史記, 鴻門宴, ¶ 3, fol. 12a; Watson, p. 31"."""
    return "; ".join(filter(None, (source_reference(passage), target_reference(passage))))


def editions(passages: Iterable[Passage]) -> list[tuple[str, str]]:
    """Each credit once, after the name by which references know it. Sources come first.

    Where one name has several credits, each names the chapters that are cited from it.
    """
    sources: dict[str, dict[str, dict[str, None]]] = {}
    targets: dict[str, dict[str, dict[str, None]]] = {}
    for one in passages:
        sources.setdefault(one.book, {}).setdefault(one.source_credit, {})[one.document] = None
        own = targets.setdefault(one.translation, {})
        own.setdefault(one.target_credit, {})[one.document] = None
    return [
        ((name or "Text") + f" ({', '.join(titles)})" * (len(credits) > 1), credit)
        for name, credits in (*sources.items(), *targets.items())
        for credit, titles in credits.items()
        if credit
    ]


def credit_lines(passages: Iterable[Passage]) -> list[str]:
    return [one_line(f"{name}: {credit}") for name, credit in editions(passages)]


def quoted(passage: Passage) -> Passage:
    """For show, with balanced quotation marks. Its marks no longer count from its offset."""
    source, source_marks = balanced(passage.source, passage.source_marks)
    target, target_marks = balanced(passage.target, passage.target_marks)
    return replace(
        passage, source=source, target=target, source_marks=source_marks, target_marks=target_marks
    )


def side_by_side(passages: Iterable[Passage]) -> Iterator[tuple[Passage, bool]]:
    """Translations of one sentence together. The first `opens` it, and has all its marks."""
    sentences: dict[tuple[object, ...], list[Passage]] = {}
    for one in passages:
        sentences.setdefault((one.book, one.document, one.offset, one.source), []).append(one)
    for first, *others in sentences.values():
        marks = {mark for one in (first, *others) for mark in one.source_marks}
        yield replace(first, source_marks=tuple(sorted(marks))), True
        yield from ((one, False) for one in others)


def citation_text(passage: Passage) -> str:
    return one_line(f"{passage.source} — {passage.target} ({reference(passage)})")


def links(entry: GlossaryEntry) -> list[tuple[str, tuple[str, ...]]]:
    """The kinds of link that an entry has, each with its label."""
    kinds = (OTHER_NAMES, entry.names), (SEE_ALSO, entry.see_also)
    return [(label, terms) for label, terms in kinds if terms]


def _listed(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def with_citations(sense: Sense) -> list[tuple[Rendering, list[Passage]]]:
    """Each rendering with the citations that show it. The first takes those that show none."""
    cited: list[tuple[Rendering, list[Passage]]] = [(each, []) for each in sense.renderings]
    by_key = {equivalent_key(rendering.text): passages for rendering, passages in cited}
    for passage in sense.citations if cited else ():
        words = [passage.target[start:end] for start, end in passage.target_marks]
        marked = map(equivalent_key, (" … ".join(words), *words))
        next((by_key[key] for key in marked if key in by_key), cited[0][1]).append(passage)
    return cited


def marked_runs(text: str, marks: Sequence[Span]) -> Iterator[tuple[str, bool]]:
    """The text without its outer white space, in runs that are highlighted or not."""
    position, stop = len(text) - len(text.lstrip()), len(text.rstrip())
    for start, end in (*sorted(marks), (stop, stop)):
        start, end = min(max(start, position), stop), min(end, stop)
        for run, marked in ((text[position:start], False), (text[start:end], True)):
            if run:
                yield re.sub(r"\s+", " ", printable(run)), marked
        position = max(start, end)
