"""Citations read back from the wording that exports give them."""

import re
from dataclasses import replace

from duiyi.core.languages import HAN
from duiyi.core.model import Passage

_PLACE = re.compile(r"(?:^|, )(?=¶|§|(?:pp?|fols?|vv?)\. )")
_REFERENCE = re.compile(r" \(((?:[^()]|\([^()]*\))*)\)$")
_DASH = re.compile(rf" —(?: |$)|(?<=[{HAN}。！？」』]) ?(?:—+|–| -) ?(?=[A-Za-z“\"‘'])")


def cited_at(reference: str) -> Passage:
    """The place in "史記, 鴻門宴, ¶ 3; Watson, p. 31", or in the older "鴻門宴, Watson"."""
    source, divided, target = reference.rpartition("; ")
    if not divided:
        older = ", " in reference and not _PLACE.search(reference)
        source, _, target = reference.rpartition(", ") if older else (reference, "", "")
    titles, source_place, *_ = *_PLACE.split(source, 1), ""
    name, target_place, *_ = *_PLACE.split(target, 1), ""
    book, title = titles.split(", ", 1) if divided and ", " in titles else ("", titles)
    return Passage(
        title, name, "", "", book=book, source_place=source_place, target_place=target_place
    )


def parse_citation(line: str) -> Passage:
    """From "source — translation (reference)". Any part but the first may be missing."""
    line = " ".join(line.split())
    found = _REFERENCE.search(line)
    quotation = line[: found.start()] if found else line
    source, target, *_ = *_DASH.split(quotation, 1), ""
    return replace(cited_at(found[1] if found else ""), source=source, target=target)
