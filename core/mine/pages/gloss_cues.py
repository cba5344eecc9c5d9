"""The marks and words by which a note ties an English gloss to a Chinese term."""

import re

from duiyi.core.languages import APOSTROPHES, HYPHENS
from duiyi.core.mine.collecting.page import CJK, EDGE, ITEM
from duiyi.core.mine.pages.places import ALPHANUMERIC

# On a page, a backquote marks code.
_INSIDE_WORD = HYPHENS + APOSTROPHES.replace("`", "")
WORD = re.compile(f"[{ALPHANUMERIC}]+(?:[{_INSIDE_WORD}][{ALPHANUMERIC}]+)*")
"""Unlike a profile's word, it keeps Counselor-in-chief and King's whole: no gloss cuts them."""
_PAD = f"[ {EDGE}《〈『》〉」』]{{0,6}}"
PHRASE = re.compile(f"{WORD.pattern}(?: {WORD.pattern})*")
PHRASE_BEFORE = re.compile(
    f"(?<![{ALPHANUMERIC}_$\\\\])"
    f"({WORD.pattern}(?: {WORD.pattern}){{0,9}})([,”\"’' {EDGE}]{{0,6}})\\Z"
)
_LABEL = (
    r"(?i:(?:(?:simplified|traditional) )?chinese|ch(?:in)?\.|(?:hanyu )?pinyin|wade.giles|py"
    r"|jyutping|japanese|korean|[st])"
)
_SAYS = (
    r"(?i:(?:(?:which|that|is|was|are|here|also|often|usually|commonly|sometimes|variously"
    r"|conventionally|generally|literally|best|may|can|be|has|been|I|we) ){0,4}"
    r"(?:(?:translat|render|gloss)(?:ed|es|e|s)?(?: it| here| into English| by [\w. ]{1,30}?){0,2}"
    r"(?: as| by)?|means?|meaning|denotes|refers to|known as|in English)\b"
    r"|lit\.|literally\b|i\.e\.|that is\b|or\b|english\b|eng\.|tr(?:ans)?\.)"
    "|的?英[文语語]?(?:名[称稱字]?|全[称稱]|翻?[译譯])?[称稱叫]?[为為作做是]?|[译譯][为為作]|即"
)
PADDING = re.compile(_PAD)
COMMA = re.compile(f"[,，]{_PAD}")
AFTER_CHINESE = re.compile(f"[{CJK}，。、]{_PAD}\\Z")
# A short field that is all Chinese is the term's other form, and the glosses go on after it.
PROSE_OR_CODE = re.compile(
    f"[`$\\\\=_{{}}<>]|[{CJK}]{{7}}|[{CJK}]{_PAD}[A-Za-z]|[A-Za-z]{_PAD}[{CJK}]"
)
ENDS_LINE = re.compile(f"[)）]?{_PAD}(?:[\n\t]|\\Z)")
KEY_WORDS = re.compile(f"[,，]?{_PAD}(?:{_SAYS})[,:：]?{_PAD}")
LABELLED = re.compile(f"{_PAD}{_LABEL} ?[:：]")
BRACKET = re.compile(r"[(（\[【]((?:[^()（）\[\]【】\n]|\([^()\n]{0,40}\)){1,200})[)）\]】]")
SEPARATOR = re.compile(f"(?:\t|[:：=→/]|[-–—]{{1,2}}){_PAD}")
NEXT_LINE = re.compile(f"\n(?:{ITEM})?")
QUOTED = re.compile(f"[,，]?{_PAD}[“\"‘'「]({PHRASE.pattern})[,.;]?[”\"’'」]")
TRANSLATING = re.compile(f"(?i:render|translat)[^.;\n{CJK}]{{0,40}}\\Z")
AS_A_WORD = re.compile("[”」』]|一[词詞]")
TRANSLATED_AS = re.compile(f'[译譯][为為作成]{_PAD}[“"「]?({PHRASE.pattern})')
FIELD = re.compile(r"(?:(?! or )[^,，;；、/\t“”\"()（）])+(?: (?=or ))?")
OPENS_BEFORE = re.compile(
    f"[(（\\[]{_PAD}(?:{_LABEL}[:：]? ?[{CJK}]{{1,12}}[;,] ?)?(?:{_LABEL}[:：]?)?{_PAD}\\Z"
)
SEPARATOR_BEFORE = re.compile(f"{SEPARATOR.pattern}\\Z")
LINE_SO_FAR = re.compile(f"(?:\\A|[\n\t])(?:{ITEM})?{_PAD}\\Z")
SENTENCE = re.compile(r"(?:(?![a-z]{4}\.(?: |$))[^\n。)）\]])*(?:[a-z]{4})?")
REMARK = re.compile(
    r"(?i:see|cf|e\.g|p|pp|vol|ch|fl|d|r|b|ca?|who|whose|which|where|when|also|in|from|as|and|but"
    r"|earlier|later|formerly|now|modern|present-day|died|born|n|v|adj)[. ]+\w"
)
DESCRIPTION = re.compile(r"(?i:an?|the|one) ")
LITERALLY = re.compile(r"\blit(?:\.|erally)")
COPULA = re.compile("(?:is|was|were|are) ")
