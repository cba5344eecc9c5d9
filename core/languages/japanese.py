"""Japanese, modern or kundoku. It is punctuated like Chinese, and its kana show where words end."""

import re

from duiyi.core.languages.chinese import Chinese
from duiyi.core.languages.script import HAN, fold
from duiyi.core.model import Language

_KANJI, _HIRAGANA = f"[{HAN}々〻]", "[ぁ-ゖゝゞ]"
# Words that follow another in hiragana, the longer first. が is none in 上がる.
_PARTICLE = (
    "(?:ながら|から|まで|より|など|だけ|ばかり|こと|ところ|ため|である|であ(?:っ[てた]|り)|です|でした|だった"
    "|だろう|ごと[きくし]|べ[きくしか]|が(?![りるれろっ]|ら[なずれせ])|も(?!っ[たて][^ぁ-ゖ])|[のはをにとへや])"
)
# Common words in hiragana that hold a particle's letters.
_WORD = (
    "(?:[こそあど]の|もう|もし|もはや|もっとも|もとより|ついに|すでに|ようやく|やはり|やがて|ともに"
    "|とても|たとえ|ことごとく|ほとんど|まことに|ひそかに|にわかに|おのおの|いつも|ひとり|はじめて)"
)
_COPULA = "(?:な[りるら]|た[りるら]|[でだ])"
# The verb する makes one of a compound: 平定した. After one kanji it is an ending: 殺した.
_AFTER_COMPOUND = f"(?<={_KANJI}{_KANJI})(?:[しすせさ]|{_COPULA}|な(?:の|(?!{_HIRAGANA})))"
# In kundoku it also follows an adjective: 強うして.
_REST = f"(?:(?!{_PARTICLE}|{_WORD}|(?<=[うく])[しすせ]){_HIRAGANA})"
_INFLECTED = re.compile(
    f"(?<={_KANJI})(?!{_PARTICLE}|{_AFTER_COMPOUND}|な[りる]|た[りる]|[でだ]){_HIRAGANA}{_REST}*"
)
_UNBROKEN = re.compile(
    f"[ァ-ヺーヽヾｦ-ﾟ]{{2,}}|{_KANJI}[々〻]?{_INFLECTED.pattern}|{_KANJI}[々〻]"
    f"|{_WORD}|{_PARTICLE}|(?<={_KANJI})(?:[でだ]|な(?=の))|{_HIRAGANA}{_REST}*"
)


class Japanese(Chinese):
    language = Language.JAPANESE
    name = "Japanese"
    unbroken = _UNBROKEN

    def inflection_key(self, text: str) -> str:
        """Without the last word's ending: 譲る and 譲った."""
        endings = [found for found in _INFLECTED.finditer(text) if found.end() == len(text)]
        return self.key(fold(text[: endings[0].start()] if endings else text))
