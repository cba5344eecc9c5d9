"""The parts of an entry as plain text, worded alike in every format."""

import re
from collections.abc import Iterator, Sequence

from duiyi.core.languages import equivalent_key
from duiyi.core.model import Passage, Rendering, Sense, Span, Status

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


def reference(passage: Passage) -> str:
    return ", ".join(filter(None, (passage.document, passage.translation)))


def citation_text(passage: Passage) -> str:
    return one_line(f"{passage.source} — {passage.target} ({reference(passage)})")


def with_citations(sense: Sense) -> list[tuple[Rendering, list[Passage]]]:
    """Each rendering with the citations that show it. The first takes those that show none."""
    cited: list[tuple[Rendering, list[Passage]]] = [(each, []) for each in sense.renderings]
    by_key = {equivalent_key(rendering.text): passages for rendering, passages in cited}
    for passage in sense.citations if cited else ():
        marked = (equivalent_key(passage.target[start:end]) for start, end in passage.target_marks)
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
