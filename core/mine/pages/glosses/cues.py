"""The marks and words by which a note ties an English gloss to a Chinese term."""

import re

from duiyi.core.languages import APOSTROPHES, HYPHENS, LATIN
from duiyi.core.mine.collecting.page import CJK, EDGE, ITEM
from duiyi.core.mine.pages.places import ALPHANUMERIC

# How far back a cue is sought, in characters.
_LOOK_BACK = 100
# On a page, a backquote marks code.
_INSIDE_WORD = HYPHENS + APOSTROPHES.replace("`", "")
_LETTERS = f"[{ALPHANUMERIC}]+[¹²³⁴⁵⁶]?"
WORD = re.compile(f"{_LETTERS}(?:[{_INSIDE_WORD}]{_LETTERS})*")
"""Unlike a profile's word, it keeps Counselor-in-chief and King's whole: no gloss cuts them."""
_PAD = f"[ {EDGE}《〈『》〉」』]{{0,6}}"
PHRASE = re.compile(f"{WORD.pattern}(?: {WORD.pattern})*")
PHRASE_BEFORE = re.compile(
    f"(?<![{ALPHANUMERIC}_$\\\\])"
    f"({WORD.pattern}(?: {WORD.pattern}){{0,9}})([,”\"’' {EDGE}]{{0,6}})\\Z"
)
_LABEL = (
    r"(?i:(?:(?:simplified|traditional) )?chinese|ch(?:in)?\.|(?:hanyu )?pinyin|wade.giles|py"
    r"|ch|w-?g|jyutping|japanese|korean|[st])"
)
_SAYS = (
    r"(?:which (?:[A-Z]\w+ ){1,3})?"
    r"(?i:(?:(?:which|that|is|was|are|here|also|often|usually|commonly|sometimes|variously"
    r"|conventionally|generally|literally|best|may|can|be|has|been|I|we) ){0,4}"
    r"(?:(?:translat|render|gloss)(?:ed|es|e|s)?(?: it| here| into English| by [\w. ]{1,30}?){0,2}"
    r"(?: as| by)?|means?|meaning|denotes|refers to|known as|in English)\b"
    r"|lit\.|literally\b|i\.e\.|that is\b|or\b|english\b|eng\.|tr(?:ans)?\.)"
    "|的?英[文语語]?(?:名[称稱字]?|全[称稱]|翻?[译譯])?[称稱叫]?[为為作做是]?|[译譯][为為作]|即"
)
OPENERS, CLOSERS = "(（[【", ")）]】"
_OPEN, _CLOSE = f"[{re.escape(OPENERS)}]", f"[{re.escape(CLOSERS)}]"
_DASH = "(?:[–—]|--| - )"
# Between a term and its romanisation. A lone letter is a label only with its colon.
_JOINER = (
    f'[ {EDGE}《〈『》〉」』“”",，;；:：/\t{re.escape(OPENERS + CLOSERS)}]{{0,8}}'
    f"(?:\\b(?![stST] ){_LABEL}[:： ]{_PAD})?"
)
JOINER_BEFORE = re.compile(f"{_JOINER}\\Z")
JOINER_AFTER = re.compile(_JOINER)
DASH, DASH_BEFORE = re.compile(_DASH), re.compile(f"[a-z]{_PAD}{_DASH}{_PAD}\\Z")
CLOSES = re.compile(f"{_PAD}{_CLOSE}")
STILL_OPEN = re.compile("[(（\\[][^)）\\]\\n]*\\Z")
PADDING = re.compile(_PAD)
COMMA = re.compile(f"[,，]{_PAD}")
AFTER_CHINESE = re.compile(f"[{CJK}，。、]{_PAD}\\Z")
# A short field that is all Chinese is the term's other form, and the glosses go on after it.
PROSE_OR_CODE = re.compile(
    f"[`$\\\\=_{{}}<>]|[{CJK}]{{7}}|[{CJK}]{_PAD}[{LATIN}]|[{LATIN}]{_PAD}[{CJK}]"
)
ENDS_LINE = re.compile(f"[)）]?{_PAD}(?:[\n\t]|\\Z)")
KEY_WORDS = re.compile(f"[,，]?{_PAD}(?:{_SAYS})[,:：]?{_PAD}")
LABELLED = re.compile(f"{_PAD}{_LABEL} ?[:：]")
BRACKET = re.compile(r"[(（\[【]((?:[^()（）\[\]【】\n]|\([^()\n]{0,40}\)){1,200})[)）\]】]")
SEPARATOR = re.compile(f"(?:\t|[:：=→/]|[-–—]{{1,2}}){_PAD}")
NEXT_LINE = re.compile(f"\n(?P<item>{ITEM})?")
QUOTED = re.compile(f"(?:, (?:the|an?) |[,，])?{_PAD}[“\"‘'「]({PHRASE.pattern})[,.;]?[”\"’'」]")
TRANSLATING = re.compile(f"(?i:render|translat)[^.;\n{CJK}]{{0,40}}\\Z")
AS_A_WORD = re.compile("[”」』]|一[词詞]")
TRANSLATED_AS = re.compile(f'[译譯][为為作成]{_PAD}[“"「]?({PHRASE.pattern})')
FIELD = re.compile(r"(?:(?! or )[^,，;；、/\t“”\"()（）])+(?: (?=or ))?")
OPENS_BEFORE = re.compile(
    f"[(（\\[【]{_PAD}(?:{_LABEL}[:：]? ?[{CJK}]{{1,12}}[;,] ?)?(?:{_LABEL}[:：]?)?{_PAD}\\Z"
)
SEPARATOR_BEFORE = re.compile(f"{SEPARATOR.pattern}\\Z")
_NUMBER = r"(?:(?:No\.|§|#) ?)?[(\[]?\d[\d.]{0,7}[a-z]?[.)\]]?"
LINE_SO_FAR = re.compile(f"(?:\\A|[\n\t])(?P<number>{ITEM}|{_PAD}{_NUMBER}(?=\\W))?{_PAD}\\Z")
ITEM_ABOVE = re.compile(f"{ITEM}[^\n]*\n{ITEM}{_PAD}\\Z")
# A dictionary's sense may open with its number, its part of speech and its period: (2) HAN:
_PERIOD = f"{_PAD}[A-Z][^:.()\n]{{0,40}}:"
_SENSE_LABELS = f"(?:{_PAD}(?:n|v|adj)\\.)?(?:{_PERIOD})?{_PAD}"
FIRST_SENSE = re.compile(f"(?:{_PAD}\\(?1[.)])?{_SENSE_LABELS}")
NEXT_SENSE = re.compile(f"(?<=[.;] )(?:\\(\\d\\){_SENSE_LABELS}|(?=[^a-z:]+:){_PERIOD}{_PAD})")
BRACKET_BEFORE = re.compile(f'{_OPEN}{_PAD}[“"‘]?({PHRASE.pattern})[”"’]?{_PAD}{_CLOSE}{_PAD}\\Z')
ALIAS_BEFORE = re.compile(
    "(?:,? (?:(?:is|was|are|were|also) ){0,2}(?:or|i\\.e\\.,?|called|termed|known as"
    f"|(?:(?:called|termed|known) )?in Chinese(?: as|,)?)(?: the)?|{_PAD}{_DASH}){_PAD}\\Z"
)
DESCRIBED_AS = re.compile("(?:called|termed|known as)(?! in)")
RELATION = re.compile("(?:[a-z]+ )+(?:of|in) (?:the )?[A-Z]")
ARTICLE_BEFORE = re.compile(f"(?<=,) (?:the|an?) {_PAD}\\Z")
# What follows words in apposition, and never the subject of a clause.
ENDS_APPOSITION = re.compile(f"{_PAD}(?:[,.;:)\n]|{_DASH}|(?:of|in|at|for) |\\Z)")
LAST_OF_LIST = re.compile(f"{_PAD}, (?:and|or) ")
SHORT_ASIDE = re.compile(r"the(?: [a-z-]+(?<!ed)){1,3},")
TITLE = re.compile(r"(?:(?:the|an?) )?[A-Z]\S*(?: (?:\S+ )*[A-Z]\S*)?")
NEXT_TERM = re.compile(f"{_PAD}(?:{_OPEN}[^()（）\n]{{0,40}}?)?[{CJK}]")
SENTENCE_SO_FAR = re.compile(f'(?:\\A|[\n\t•]|[.!?:][”"]?(?:\\[\\d+\\])* ){_PAD}\\Z')
SENTENCE = re.compile(r"(?:(?![a-z]{4}\.(?: |$))[^\n。)）\]])*(?:[a-z]{4})?")
REMARK = re.compile(
    r"(?i:see|cf|e\.g|p|pp|vol|ch|fl|d|r|b|ca?|who|whose|which|where|when|also|in|from|as|and|but"
    r"|earlier|later|formerly|now|modern|present-day|died|born|n|v|adj)[. ]+\w"
)
DESCRIPTION = re.compile(r"(?i:an?|the|one) ")
LITERALLY = re.compile(r"\blit(?:\.|erally)")
COPULA = re.compile("(?:is|was|were|are) ")
# A definition that is a sentence: its subject, and then a verb.
CLAUSE = re.compile(r" (?:is|was|were|are|had|has|[a-z]{3,}ed) ")


def search_back(pattern: re.Pattern[str], text: str, end: int) -> re.Match[str] | None:
    return pattern.search(text, max(end - _LOOK_BACK, 0), end)


def past(pattern: re.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return found.end() if found else at
