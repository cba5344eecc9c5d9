"""Make resources/tables/old-initials.tsv from the Unihan database.

python packaging/initials_table.py Unihan_Readings.txt

Mandarin's j, q and x each merge an old velar with an old dental. Cantonese, Korean and Japanese
keep the two apart, so a character is listed if those that have a reading for it nearly agree.
"""

import re
import sys
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

from duiyi.core.languages import fold
from duiyi.core.romanisation import Readings

NOTICE = """\
# The characters whose j, q or x was a velar (見, 溪, 曉), and those in which it was a dental
# (精, 清, 心). Made by packaging/initials_table.py from the Unihan database 15.0 (Unicode, Inc.,
# Unicode License). A character that is not here may be either.
"""
# How a reading begins in each language. Cantonese has lost many a velar before i and u.
_BEGINNINGS = {
    "kCantonese": {"velar": "ghjkwf", "dental": "csz"},
    "kJapaneseOn": {"velar": "GK", "dental": "JSZ"},
    "kHangul": {"velar": "\u1100\u1101\u110f\u1112", "dental": "\u1109\u110a\u110c\u110e"},
}
_LINE = re.compile(r"^U\+(\w{4})\t(\w+)\t(.*)", re.MULTILINE)
_AGREEMENT = 0.75


def main(path: str) -> None:
    votes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for code, field, values in _LINE.findall(Path(path).read_text("utf-8")):
        for initial, letters in _BEGINNINGS.get(field, {}).items():
            if any(unicodedata.normalize("NFD", one)[0] in letters for one in values.split()):
                votes[fold(chr(int(code, 16)))][initial] += 1
    readings, listed = Readings(), {"velar": "", "dental": ""}
    for character, counts in sorted(votes.items()):
        ((initial, count),) = counts.most_common(1)
        merged = any(one[0] in "jqx" for one in readings.of_character(character))
        if merged and count > 1 and count >= _AGREEMENT * counts.total():
            listed[initial] += character
    rows = "".join(
        f"{initial}\t{characters[at : at + 50]}\n"
        for initial, characters in listed.items()
        for at in range(0, len(characters), 50)
    )
    table = Path(__file__).parents[1] / "resources" / "tables" / "old-initials.tsv"
    table.write_text(NOTICE + rows, "utf-8", newline="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
