"""A TEI document as chapters, one for each division of the level that repeats."""

import re
from collections import Counter
from collections.abc import Sequence

from duiyi.core.formats.reading import Aside, Block, InputFile, Outline, Part, Prose, unmarked
from duiyi.core.formats.reading.asides import tell_of_missing
from duiyi.core.formats.reading.xml_input import Element, descendants, name_of, parse_file
from duiyi.core.formats.tei.glossary import glossary_of
from duiyi.core.formats.tei.header import credit_of
from duiyi.core.formats.tei.walker import TeiWalker

# Not fitted: more than a long chapter of the Shi Ji has, even in English.
_PART_CHARACTERS = 90_000


def read(file: InputFile) -> Sequence[Part | Outline]:
    root = parse_file(file)
    if name_of(root).lower() not in ("tei", "tei.2", "teicorpus"):
        raise file.error(f"this is not TEI: it starts with <{name_of(root)}>.")
    return parts_of(root, file)


def parts_of(root: Element, file: InputFile) -> Sequence[Part | Outline]:
    body = next(descendants(root, "body"), root)
    entries = list(descendants(body, "entry"))
    if len(entries) > sum(1 for _ in descendants(body, "p")):
        return [glossary_of(entries)]
    file.credit = credit_of(root)
    walker = TeiWalker(root, file)
    blocks = walker.blocks(root)
    tell_of_missing(file, walker.missing)
    chapters = _chapters(blocks, file)
    # Only importing can tell a parallel table from one inside a text.
    if len(chapters) < 2 or 2 * _length([each for each in blocks if each.rows]) > _length(blocks):
        headings = [each for each in blocks if each.level]
        return [Outline(blocks, _title(headings[0].text) if len(headings) == 1 else "")]
    return [Prose("\n".join(each.text for each in own), title=title) for title, own in chapters]


def _length(blocks: list[Block]) -> int:
    return sum(len(unmarked(each.text).strip()) for each in blocks if not each.level)


def _chapters(blocks: list[Block], file: InputFile) -> list[tuple[str, list[Block]]]:
    """Divisions are chapters however short, unless they only group longer ones."""
    levels = Counter(block.level for block in blocks if block.level)
    repeated = sorted(level for level, count in levels.items() if count > 1)
    if not repeated:
        return []
    level = repeated[0]
    if repeated[1:] and _length(blocks) > _PART_CHARACTERS * levels[level]:
        level = repeated[1]
    chapters: list[tuple[str, list[Block]]] = []
    title = ""
    own: list[Block] = []
    for block in blocks:
        if 0 < block.level <= level:
            if _length(own):
                chapters.append((title, own))
                own = []
            title = _title(block.text)
        own.append(block)
    chapters.append((title, own))
    return _one_recension(chapters, file)


def _title(heading: str) -> str:
    return re.sub(r"^《([^《》]+)》$", r"\1", " ".join(unmarked(heading).split()))[:120]


def _one_recension(
    chapters: list[tuple[str, list[Block]]], file: InputFile
) -> list[tuple[str, list[Block]]]:
    """A chapter that is given again from another edition, as "X本" and its title, is a variant."""
    kept: list[tuple[str, list[Block]]] = []
    for title, own in chapters:
        above = kept[-1][0] if kept else ""
        if above and title.endswith(f"本{above}") and file.takes_out(Aside.MATTER):
            file.set_aside(Aside.MATTER, "\n".join(block.text for block in own))
            file.note(f"set aside “{title}”, another edition's text of “{above}”.")
        else:
            kept.append((title, own))
    return kept
