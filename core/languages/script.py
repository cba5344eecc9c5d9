"""Telling scripts apart, and folding the forms of a Chinese character into one."""

import re
from functools import cache
from pathlib import Path
from unicodedata import normalize

from duiyi.core.cache import cached
from duiyi.core.languages import conversion
from duiyi.core.languages.selectors import SELECTOR
from duiyi.resources import resource_path, resource_rows

_HAN_RANGES = ((0x3007, 0x3007), (0x3400, 0x9FFF), (0xF900, 0xFAFF), (0x20000, 0x323AF))
HAN = "".join(f"{chr(first)}-{chr(last)}" for first, last in _HAN_RANGES)
"""The inside of a regular-expression class that matches one Chinese character."""

HAN_RUN = re.compile(f"[{HAN}]+")
KANA = "ぁ-ゖァ-ヺ"
LATIN = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ\u0300-\u036f"
"""Likewise a Latin letter, or an accent that is written after one."""
LETTERS = f"{LATIN}\u0370-\u0dff\u10a0-\u10ff\u1f00-\u1fff가-힣"
"""Those of every alphabet in which a translation may be."""
CAPITALS = "A-ZÀ-ÖØ-ÞŒŚŠŻŽČЀ-Я"
"""Those with which a European sentence commonly begins."""
APOSTROPHES = "'’‘ʻʼ`´ʽ"
HYPHENS = "-‐‑"
VARIANTS = resource_path("languages", "variants.tsv")

_KANA = re.compile(f"[{KANA}]")
_PLAIN_APOSTROPHES = str.maketrans(dict.fromkeys(APOSTROPHES, "'"))


def is_han(text: str) -> bool:
    return HAN_RUN.fullmatch(text) is not None


def count_han(text: str) -> int:
    return sum(map(len, HAN_RUN.findall(text)))


def count_kana(text: str) -> int:
    return len(_KANA.findall(text))


def with_plain_apostrophes(text: str) -> str:
    return text.translate(_PLAIN_APOSTROPHES)


def fold(text: str) -> str:
    """A search key in simplified, usual forms, of the same length so that offsets carry over."""
    return text.translate(_fold_table())


def is_unchanged(term: str, rendering: str) -> bool:
    """Whether a translation in characters just repeats the term, in whichever script."""
    return fold(SELECTOR.sub("", term)) == fold(SELECTOR.sub("", rendering))


def simplified_key(text: str) -> str:
    """Like `fold`, but old forms such as 髙 stay. Projects store it, so it must not change."""
    return HAN_RUN.sub(_simplified, text)


def _simplified(run: re.Match[str]) -> str:
    key = normalize("NFC", run[0])
    # By the character, since a key must not depend on context.
    simplify = conversion.to_simplified.by_character
    for step in (conversion.from_hong_kong, simplify, conversion.from_taiwan, simplify, simplify):
        key = step(key)
    return key


@cache
def _fold_table() -> str:
    """Each code point's fold. With a dictionary, `translate` would pay for every miss."""
    tables = map(conversion.table_path, conversion.TABLES)
    sources = [Path(__file__), Path(conversion.__file__), VARIANTS, *tables]
    return cached("fold", sources, _build_fold_table)


def _build_fold_table() -> str:
    rows = resource_rows("languages", VARIANTS.name)
    usual = {ord(variant): form for form, variants in rows for variant in variants}
    return simplified_key("".join(map(chr, range(_HAN_RANGES[-1][1] + 1)))).translate(usual)
