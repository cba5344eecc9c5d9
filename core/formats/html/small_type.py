"""The elements of a page that hold a commentary, by their names or by their smaller type."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from lxml import etree

from duiyi.core.formats.html.page import BLOCKS, is_raised, labels_of, words_in
from duiyi.core.formats.reading.commentary import opening_label
from duiyi.core.formats.reading.runs import SMALLER, Run, commentary_sizes
from duiyi.core.formats.reading.xml_input import Element
from duiyi.core.languages import HAN_RUN

_NAMED = re.compile(r"(?<![\w-])(?:inline-?(?:comment|note)|commentary|warichu|jiazhu)(?![\w-])")
_SIZE = re.compile(r"font-size\s*:\s*(?:(\d{0,4}\.?\d{1,6})\s*(%|r?em|p[tx])|([a-z-]+))", re.I)
_CLASS = re.compile(r"(?:span)?\.([\w-]+)")
# In points, as browsers set them: the sizes of <font> from 1, and the names for them in CSS.
_STEPS = (7.5, 10, 12, 13.5, 18, 24, 36)
_KEYWORDS = {"xx-small": 7, "x-small": 7.5, "small": 10, "medium": 12, "large": 13.5}
_MEDIUM, _STEP = 12.0, 1.2


@dataclass(slots=True)
class _Paragraph:
    runs: list[Run] = field(default_factory=list)
    resized: list[tuple[Element, float, int]] = field(default_factory=list)
    """Each inline element that sets a size, with that size and the count of runs before it."""


def commentaries_in(roots: Iterable[Element], styles: str) -> set[Element]:
    """Neighbours in the same small type are made one element."""
    found: set[Element] = set()
    paragraphs: list[_Paragraph] = []
    shared = _class_sizes(styles)
    for root in roots:
        own = _class_sizes("\n".join(each.text or "" for each in root.iter("style")))
        paragraphs += _paragraphs(root, shared | own)
        named = (each for each in root.iter("span", "p", "small") if _NAMED.search(labels_of(each)))
        found.update(each for each in named if HAN_RUN.search(words_in(each)))
    sizes = commentary_sizes(each.runs for each in paragraphs)
    # Wikisource opens a commentary with 〈, and may close it paragraphs later.
    is_open = False
    for paragraph in paragraphs:
        large = paragraph.runs[0].size if paragraph.runs else 0
        last = None
        for element, size, before in paragraph.resized:
            if element.tag != "small" and size not in sizes:
                continue
            if last is not None and element.getprevious() is last and not last.tail:
                last.tail, element.tail = element.tail, None
                last.append(element)
            elif HAN_RUN.search(words := words_in(element).strip()) and (
                (before and size <= SMALLER * large)
                or is_open
                or words[0] == "〈"
                or opening_label(words)
            ):
                is_open = is_open + words.count("〈") > words.count("〉")
                found.add(last := element)
    return found


def _paragraphs(root: Element, classes: dict[str, str]) -> list[_Paragraph]:
    """With their Chinese runs only."""
    paragraphs, sizes = [_Paragraph()], [_MEDIUM]
    for event, element in etree.iterwalk(root, events=("start", "end")):
        if element.tag in BLOCKS:
            paragraphs.append(_Paragraph())
        current = paragraphs[-1]
        if event == "start":
            sizes.append(_size(element, sizes[-1], classes))
            resized = sizes[-1] != sizes[-2] or element.tag == "small"
            if resized and element.tag not in BLOCKS and not is_raised(element):
                current.resized.append((element, sizes[-1], len(current.runs)))
        else:
            sizes.pop()
        text = element.text if event == "start" else element.tail
        if text and HAN_RUN.search(text):
            current.runs.append(Run(text, sizes[-1]))
    return [each for each in paragraphs if each.runs]


def _size(element: Element, inherited: float, classes: dict[str, str]) -> float:
    declared = [classes.get(name, "") for name in element.get("class", "").split()]
    found = _SIZE.search(";".join([element.get("style", ""), *declared]))
    if found and found[1]:
        units = {"%": inherited / 100, "em": inherited, "rem": _MEDIUM, "pt": 1, "px": 0.75}
        return round(float(found[1]) * units[found[2].lower()], 1)
    keyword = found[3].lower() if found else ""
    if keyword == "smaller" or element.tag == "small":
        return round(inherited / _STEP, 1)
    if element.tag == "font" and re.fullmatch("[+-]?[1-7]", step := element.get("size", "")):
        return _STEPS[min(max(int(step) + 3 * (step[0] in "+-"), 1), 7) - 1]
    return _KEYWORDS.get(keyword, inherited)


def _class_sizes(styles: str) -> dict[str, str]:
    """The declarations of those rules that give a size to a class wherever it stands."""
    rules = (rule.rpartition("{") for rule in styles.split("}"))
    return {
        found[1]: declarations
        for selectors, _, declarations in rules
        if "font-size" in declarations
        for selector in selectors.rpartition("*/")[2].split(",")
        if (found := _CLASS.fullmatch(selector.strip()))
    }
