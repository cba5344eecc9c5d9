"""Korean, whose particles are written onto the word before them."""

import re

from duiyi.core.languages.plain import Plain
from duiyi.core.languages.script import HAN

# The second kind also ends many short words and names, so it counts only after two syllables.
_PARTICLE = "(?:에게|에서|께서|으로|부터|까지|[을를은는])"
_SHORT_PARTICLE = "[이가의에와과도로]"
_END = r"(?![가-힣])"


class Korean(Plain):
    def phrase_pattern(self, phrase: str) -> re.Pattern[str]:
        """Any particle may follow."""
        return re.compile(r"(?<!\w)" + r"\s*".join(map(re.escape, phrase.split())))

    def _joined_words(self) -> list[str]:
        before = f"[가-힣]+?(?={_PARTICLE}+{_END})|[가-힣]{{2,}}(?={_SHORT_PARTICLE}{_END})"
        # Older Korean writes its nouns in characters.
        return [f"(?<![가-힣])(?!{_PARTICLE}+{_END})(?:{before})", f"[{HAN}]+"]
