"""French, where an apostrophe parts l'empire and holds T'ai-chan together."""

import re

from duiyi.core.languages.defaults import Profile
from duiyi.core.languages.plain import Plain
from duiyi.core.languages.script import APOSTROPHES, HYPHENS

# What follows t' in a romanised syllable. Those that are French verbs too count after a hyphen.
_SYLLABLE = r"(?:i?a(?:ng?|o)|eng|e?ou(?:ei|[ae]?ng?)?|i(?:en?|ng)?|o(?:ng|ei|[ae]n)?|u|é)\b"
_ELIDED_TE = (
    rf"(?<![{HYPHENS}])t(?=[{APOSTROPHES}](?!{_SYLLABLE}|ai[{HYPHENS}](?!je)))"
    rf"|T(?=[{APOSTROPHES}][a-zà-ÿ]{{6}})"
)

# Not -ier and -oir (officier, devoir), nor -ent and -ment, which end as many nouns.
_VERBAL = re.compile(
    r"\w\w(?:ait|aient|[èiu]rent|r?ont|ez|ant|(?<!i)er|(?<![oa])ir|[eia]ra|amment|emment)$"
)


class French(Plain):
    possessive = False

    def for_key(self, text: str) -> str:
        """Capitals are often printed without their accents."""
        return Profile.for_key(self, text).replace("œ", "oe")

    def looks_like_verb(self, word: str) -> bool:
        return word.islower() and (bool(_VERBAL.search(word)) or self.base_form(word) != word)

    def _joined_words(self) -> list[str]:
        return [*super()._joined_words(), _ELIDED_TE]
