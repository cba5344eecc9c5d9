"""Pinyin and Wade-Giles spellings of a syllable, and keys that ignore how they were printed."""

import re
import unicodedata
from functools import cache, lru_cache

APOSTROPHES = "'’‘ʻʼ`´ʽ"

_INITIALS = {
    "b": "p", "p": "p'", "d": "t", "t": "t'", "g": "k", "k": "k'", "j": "ch", "q": "ch'",
    "x": "hs", "zh": "ch", "ch": "ch'", "r": "j", "z": "ts", "c": "ts'",
}  # fmt: skip
_FINALS = {
    "ong": "ung", "iong": "iung", "ian": "ien", "ie": "ieh", "üe": "üeh", "ue": "üeh",
}  # fmt: skip
_IRREGULAR = {
    "zi": "tzu", "ci": "tz'u", "si": "ssu", "zhi": "chih", "chi": "ch'ih", "shi": "shih",
    "ri": "jih", "er": "erh", "e": "o", "ge": "ko", "ke": "k'o", "he": "ho", "yi": "i",
    "ye": "yeh", "yan": "yen", "you": "yu", "gui": "kuei", "kui": "k'uei",
}  # fmt: skip
# Forms that Giles, Mathews and their followers also print.
_ALTERNATIVES = {
    "si": ("szu", "sze", "ssü"), "zi": ("tze", "tsze"), "ge": ("ke",), "ke": ("k'e",),
    "e": ("e",), "le": ("lo",), "yue": ("yo",), "jue": ("chio", "chüo"), "que": ("ch'io",),
    "xue": ("hsio",), "lüe": ("lio",), "gui": ("kui",), "kui": ("k'ui",), "ai": ("yai",),
}  # fmt: skip
_SYLLABLE = re.compile("(zh|ch|sh|[bpmfdtnlgkhjqxrzcsyw]?)(.*)")
_TONE_MARKS = re.compile("[\u0300\u0301\u0304\u030c1-5]")
_NOT_A_LETTER = re.compile("[^a-z]")


@lru_cache(maxsize=4096)
def toneless(syllable: str) -> str:
    """Lower-case pinyin without tone marks or numbers, keeping ü."""
    bare = _TONE_MARKS.sub("", unicodedata.normalize("NFD", syllable.lower()))
    return unicodedata.normalize("NFC", bare).replace("v", "ü").replace("u:", "ü")


@cache
def wade_giles(pinyin: str) -> str:
    """The standard Wade-Giles spelling of a pinyin syllable."""
    syllable = toneless(pinyin)
    if syllable in _IRREGULAR:
        return _IRREGULAR[syllable]
    initial, final = _SYLLABLE.findall(syllable)[0]
    if initial in ("j", "q", "x", "y") and final.startswith("u"):
        final = "ü" + final[1:]
    if final == "uo" and initial not in ("g", "k", "h", "sh"):
        final = "o"
    return str(_INITIALS.get(initial, initial) + _FINALS.get(final, final))


def loose(text: str) -> str:
    """Bare lower-case letters: Hsiang Yü and hsiang-yu are one key, as are Ch'i and Chi."""
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFKD", text.lower()))


@cache
def pinyin_keys(pinyin: str) -> frozenset[str]:
    """The loose keys of a syllable written in pinyin, ü being printed as u, v or yu."""
    syllable = toneless(pinyin)
    return frozenset(loose(syllable.replace("ü", vowel)) for vowel in ("u", "v", "yu"))


@cache
def wade_giles_keys(pinyin: str) -> frozenset[str]:
    """The loose keys of a syllable written in Wade-Giles."""
    return frozenset(map(loose, (wade_giles(pinyin), *_ALTERNATIVES.get(toneless(pinyin), ()))))


def spelling_keys(pinyin: str) -> frozenset[str]:
    """The loose keys of a syllable in either system."""
    return pinyin_keys(pinyin) | wade_giles_keys(pinyin)
