"""Pages that print the Chinese above its translation, and so break both in mid-sentence."""

import re
from itertools import accumulate, groupby

from duiyi.core.formats.reading import is_chinese_line, is_finished, joint
from duiyi.core.importing.draft import Draft
from duiyi.core.languages import HAN_RUN

_PUNCTUATED = re.compile("[，。、；]")
_LONGEST_TITLE = 60


def gather_languages(draft: Draft) -> None:
    """Where a page ends in mid-sentence, the next one's Chinese and translation join its own.

    Each line must be a paragraph by now.
    """
    if not HAN_RUN.search(draft.text):
        return
    lines = draft.text.split("\n")
    runs = [
        list(run) for _, run in groupby(range(len(lines)), lambda at: is_chinese_line(lines[at]))
    ]
    chinese = sum(map(is_chinese_line, lines))
    # A translation that quotes the odd line of Chinese has far less of it.
    if len(runs) < 4 or not 0.15 < chinese / len(lines) < 0.7:
        return
    gathered, joins = runs[:2], {}
    for at in range(2, len(runs), 2):
        page = runs[at : at + 2]
        pairs = list(zip(gathered[-2:], page, strict=False))
        if len(page) == 2 and any(_is_cut(lines[one[-1]], lines[two[0]]) for one, two in pairs):
            for one, two in pairs:
                above, below = lines[one[-1]], lines[two[0]]
                if _is_cut(above, below) or (
                    len(above) > _LONGEST_TITLE and not is_finished(above)
                ):
                    joins[two[0]] = joint(above, below)
                one += two
        else:
            gathered += page
    if joins:
        order = [at for run in gathered for at in run]
        draft.reorder_lines(order)
        starts = accumulate((len(lines[at]) + 1 for at in order), initial=0)
        places = zip(starts, order, strict=False)
        draft.edit((start - 1, start, joins[at]) for start, at in places if at in joins)


def _is_cut(above: str, below: str) -> bool:
    if is_chinese_line(above):
        return not is_finished(above) and _PUNCTUATED.search(above) is not None
    return below[:1].islower()
