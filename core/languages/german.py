"""German, where an ordinal has a full stop and every noun a capital."""

import re

from duiyi.core.languages.defaults import Profile
from duiyi.core.languages.plain import Plain

_ORDINAL = re.compile(r"(?<![\w.,])(?:\d{1,2}|[IVX]{2,5})$")
_NEXT_WORD = re.compile(r"\W*(\w+)")
_ERA = re.compile(r"[vn]\. ?Chr$")
# One Chinese syllable, in Wilhelm's spelling, Wade-Giles or pinyin.
_SYLLABLE = (
    "(?:(?:[dt]?sch|[cszt]h|[dt][sjz]|hs|s[sz]|[bcdfghj-np-tw-z])['’‘ʻ]?)?"
    "(?:[iuüy]?(?:a[iou]?|ä|[eê][iu]?|ou?|ö)|[uü]i|iu|[iïuüŭû])(?:ng?)?"
)
# Several syllables that end as a German noun does (Leben, Liebe, Meinung) are taken for one.
_ROMANISED = re.compile(
    rf"{_SYLLABLE}(?:h|rl)?|(?:{_SYLLABLE}){{2,3}}(?<!e)(?<!en)(?<!ung)(?<!in)|\w+(?:tse|[zc]ius)"
)


class German(Plain):
    def is_abbreviation(self, text: str, start: int, stop: int, following: str) -> bool:
        if _ORDINAL.search(text, start, stop) or _ERA.search(text, start, stop):
            # "Am 3. Tag" goes on, and "Es waren 3. Der erste" does not.
            after = _NEXT_WORD.match(text, stop)
            return after is not None and after[1].lower() not in self.function_words
        return super().is_abbreviation(text, start, stop, following)

    def looks_like_name(self, word: str) -> bool:
        first = self.word.match(word)
        return word[0].isupper() and bool(first and _ROMANISED.fullmatch(first[0].lower()))

    def looks_like_noun(self, word: str) -> bool:
        return word[0].isupper()

    def looks_like_verb(self, word: str) -> bool:
        return word.islower()

    def for_key(self, text: str) -> str:
        """Väter is the plural of Vater."""
        return Profile.for_key(self, text)
