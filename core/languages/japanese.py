"""Japanese, which is punctuated like Chinese."""

from duiyi.core.languages.chinese import Chinese
from duiyi.core.languages.script import count_han, count_kana
from duiyi.core.model import Language


class Japanese(Chinese):
    language = Language.JAPANESE
    name = "Japanese"
    tags = ("ja", "jp", "jpn")

    def count_words(self, text: str) -> int:
        # Even kundoku has more kana than this, and Chinese that quotes Japanese has fewer.
        return super().count_words(text) if count_kana(text) > count_han(text) / 10 else 0
