"""Numbers as headings and dates write them: Arabic, Chinese, Roman, or spelt out."""

import re

_DIGITS = dict(zip("〇一二三四五六七八九", range(10), strict=True)) | {"零": 0, "○": 0}
_UNITS = {"十": 10, "廿": 20, "卅": 30, "百": 100}
_LETTERS = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100}
# English, French and German, with the stems of their ordinals. Russian as it counts a глава.
_NAMES = {
    1: "one first un une premier première ein eins erst первая",
    2: "two second deux seconde zwei вторая",
    3: "three third trois drei dritt третья",
    4: "four quatre quatr vier четвертая четвёртая",
    5: "five fif cinq cinqu fünf пятая",
    6: "six sechs sech шестая",
    7: "seven sept sieben sieb седьмая",
    8: "eight eigh huit acht восьмая",
    9: "nine nin neuf neuv neun девятая",
    10: "ten teen dix zehn десятая",
    11: "eleven onze onz elf одиннадцатая",
    12: "twelve twelf douze douz zwölf двенадцатая",
    13: "thirteen treize treiz тринадцатая",
    14: "quatorze quatorz четырнадцатая",
    15: "quinze quinz пятнадцатая",
    16: "seize seiz шестнадцатая",
    17: "семнадцатая",
    18: "восемнадцатая",
    19: "девятнадцатая",
    20: "twenty twentie vingt vingts zwanzig двадцать двадцатая",
    30: "thirty thirtie trente trent dreißig dreissig тридцать тридцатая",
    40: "forty fortie quarante quarant vierzig сорок сороковая",
    50: "fifty fiftie cinquante cinquant fünfzig пятьдесят пятидесятая",
    60: "sixty sixtie soixante soixant sechzig шестьдесят шестидесятая",
    70: "seventy seventie siebzig семьдесят семидесятая",
    80: "eighty eightie quatre-vingt quatre-vingts achtzig восемьдесят восьмидесятая",
    90: "ninety ninetie neunzig девяносто девяностая",
    100: "hundred cent hundert сто сотая",
}
_VALUES = {name.casefold(): value for value, names in _NAMES.items() for name in names.split()}
_NAME = "|".join(sorted(" ".join(_NAMES.values()).split(), key=len, reverse=True))
_ANY_NAME = re.compile(_NAME, re.IGNORECASE)

CHINESE = f"[{''.join(_DIGITS | _UNITS)}]{{1,7}}"
ROMAN = "(?=[CLXVI])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,4})"
_CARDINAL = rf"(?:{_NAME})(?:(?:[ -]?(?:and|et|und))?[ -]?(?:{_NAME})){{0,3}}"
SPELT = rf"(?i:{_CARDINAL}(?:th|i[èe]me|(?:s?t)?e[rs]?)?)"
DIVISION = (
    "(?i:chapter|chapitre|kapitel|chap|ch|kap|book|livre|buch|partie|part|teil|section|abschnitt"
    "|capitolo|cap[ií]tulo|libro|hoofdstuk|boek|глава|книга|juan|chüan|scroll|shih? ?(?:ji|chi))"
)
"""A word for a part of a book, beside which a number counts such parts."""


def value_of(numeral: str) -> int:
    """Of digits, or of what CHINESE, ROMAN or SPELT matched."""
    if numeral.isdecimal():
        return int(numeral)
    if numeral[0] in _DIGITS or numeral[0] in _UNITS:
        return _chinese(numeral)
    if names := _ANY_NAME.findall(numeral):
        total = 0
        for value in (_VALUES.get(name.casefold(), 0) for name in names):
            total = (total or 1) * value if value == 100 else total + value
        return total
    values = [_LETTERS.get(letter, 0) for letter in numeral.lower()]
    following = [*values[1:], 0]
    return sum(-one if one < after else one for one, after in zip(values, following, strict=True))


def _chinese(numeral: str) -> int:
    total = current = 0
    for character in numeral:
        if character in _UNITS:
            total, current = total + (current or 1) * _UNITS[character], 0
        else:
            current = current * 10 + _DIGITS[character]
    return total + current
