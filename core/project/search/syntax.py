"""The language of queries. `|` binds tightest, then NEAR, then a space between Chinese words."""

import re
import unicodedata
from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

from duiyi.core.errors import DuiyiError
from duiyi.core.languages import HAN, KANA

UNSPACED = re.compile(f"[{HAN}{KANA}]")
_WILDCARDS = str.maketrans("？＊", "?*")
_MOST_TOKENS = 100
_FARTHEST = 10_000
_NEAR = (
    r"(?<![A-Za-z])(?:(?i:near|ｎｅａｒ) ?[/／、] ?(?P<distance>\d*)|(?:NEAR|ＮＥＡＲ)(?![A-Za-z]))"
)
_OPERATOR = re.compile(f"(?P<near>{_NEAR})|(?P<bar>[|｜])|(?P<open>[(（])|(?P<close>[)）])")
_GROUPED = re.compile(f"{_NEAR}|[|｜]")
_EXPRESSION = re.compile(r"[/／]((?:\\.|\[(?:\\.|[^]\\])*]|[^/／\\])*+)[/／]")
_QUOTED = re.compile(r'(?:"([^"]+)"|“([^“”]+)”)')
_OTHER_SYNTAX = re.compile(
    rf"\b(?:AND|OR|NOT)\b|\.[*+?]|(?<=[{HAN}])\.+(?=[{HAN}])|(?<!\S)[-+!](?=[^\W\d])"
    r"| [&+]+ |[~^\\]|(?<=[a-z])\[\w+](?=[a-z])"
)
_OTHER_SYNTAX_IN_CHINESE = re.compile(r"[&＆+＋~^$=\\\[\]{}/／%_]|(?<!\S)-")


class QueryError(DuiyiError):
    """A query cannot be understood. `at` is the offset of the fault in it."""

    def __init__(self, query: str, at: int, cause: str) -> None:
        place = f"character {at + 1} (“{query[at : at + 8]}”)" if query[at:] else "its end"
        super().__init__(f"The query cannot be understood at {place}: {cause}.")
        self.at = at


@dataclass(frozen=True, slots=True)
class Phrase:
    """A `literal` one was quoted: it has no wildcards, and stands for no other name."""

    text: str
    literal: bool = False

    @property
    def has_wildcards(self) -> bool:
        return not self.literal and ("?" in self.text or "*" in self.text)


@dataclass(frozen=True, slots=True)
class Expression:
    """A regular expression, which begins `at` this offset in the `query`."""

    text: str
    query: str
    at: int


@dataclass(frozen=True, slots=True)
class Either:
    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Near:
    parts: tuple["Query", "Query"]
    distance: int


@dataclass(frozen=True, slots=True)
class Together:
    """The first part, where its paragraph has all the others."""

    parts: tuple["Query", ...]


Query = Phrase | Expression | Either | Near | Together


class _Token(NamedTuple):
    kind: str
    start: int
    end: int
    value: Phrase | Expression | int | None = None


def parse(query: str) -> Query:
    parser = _Parser(query)
    found = parser.together()
    if (left := parser.tokens[0]).kind != "end":
        raise QueryError(query, left.start, "this bracket closes nothing")
    return found


def as_query(words: str) -> str:
    """The query for some words of a text, whose marks must not be taken for operators."""
    words = " ".join(words.split())
    try:
        if parse(words) == Phrase(words) and not Phrase(words).has_wildcards:
            return words
    except QueryError:
        pass
    return '"{}"'.format(words.replace('"', " ")) if words else ""


class _Parser:
    def __init__(self, query: str) -> None:
        self._query = query
        self.tokens = deque(_tokens(query))

    def together(self) -> Query:
        parts = [self._near()]
        while (token := self.tokens[0]).kind in ("words", "open"):
            if not self._query[token.start - 1].isspace():
                cause = "put a space, | or NEAR/20 before this, or write out each choice in full"
                raise QueryError(self._query, token.start, cause)
            parts.append(self._near())
        return Together(tuple(parts)) if len(parts) > 1 else parts[0]

    def _near(self) -> Query:
        found = self._either()
        while isinstance(distance := self.tokens[0].value, int):
            self.tokens.popleft()
            found = Near((found, self._either()), distance)
        return found

    def _either(self) -> Query:
        parts = [self._operand()]
        while self.tokens[0].kind == "bar":
            self.tokens.popleft()
            parts.append(self._operand())
        return Either(tuple(parts)) if len(parts) > 1 else parts[0]

    def _operand(self) -> Query:
        token = self.tokens.popleft()
        if isinstance(token.value, Phrase | Expression):
            return token.value
        if token.kind != "open":
            raise QueryError(self._query, token.start, "words to look for are missing")
        inner = self.together()
        if self.tokens.popleft().kind != "close":
            raise QueryError(self._query, token.start, "this bracket is not closed")
        return inner


def _tokens(query: str) -> list[_Token]:
    # Where there is nothing to group, a bracket is a quotation's own.
    operators = _OPERATOR if _GROUPED.search(query) else _GROUPED
    tokens, at = [], 0
    while at < len(query):
        if query[at].isspace():
            at += 1
            continue
        tokens.append(_token(query, at, operators))
        if len(tokens) > _MOST_TOKENS:
            raise QueryError(query, at, "it has too many parts")
        at = tokens[-1].end
    return [*tokens, _Token("end", at, at)]


def _token(query: str, at: int, operators: re.Pattern[str]) -> _Token:
    if query[at] in "/／":
        if not (found := _EXPRESSION.match(query, at)) or not found[1]:
            raise QueryError(query, at, "a regular expression stands between two slashes")
        return _Token("words", at, found.end(), Expression(found[1], query, at + 1))
    if found := _QUOTED.match(query, at):
        rest = query[found.end() :].lstrip()
        if not rest or operators.match(rest) or query[found.end()].isspace():
            text = found[1] or found[2]
            if text.strip() and not re.match("[a-z]", rest):
                return _Token("words", at, found.end(), Phrase(text.strip(), literal=True))
    following = operators.search(query, at)
    if following is None or following.start() > at:
        return _phrase(query, at, following.start() if following else len(query))
    if following.lastgroup != "near":
        return _Token(following.lastgroup or "", at, following.end())
    digits = following["distance"]
    if not digits or len(digits) > len(str(_FARTHEST)) or int(digits) > _FARTHEST:
        raise QueryError(query, at, f"NEAR needs a distance up to {_FARTHEST:,}, as in NEAR/20")
    return _Token("near", at, following.end(), int(digits))


def _phrase(query: str, at: int, stop: int) -> _Token:
    text = query[at:stop].rstrip()
    first, *others = text.split()
    if others and UNSPACED.search(first) and (UNSPACED.search(others[0]) or others[0][0] == "/"):
        text = first
    elif expression := re.search(r" [/／]\S", text):
        text = text[: expression.start()]
    strange = _OTHER_SYNTAX.search(text)
    if strange := strange or (UNSPACED.search(text) and _OTHER_SYNTAX_IN_CHINESE.search(text)):
        cause = 'this is no operator. Use |, ?, *, NEAR/20 or /…/, or put a quotation in "…"'
        raise QueryError(query, at + strange.start(), cause)
    if query == "？":
        return _Token("words", at, stop, Phrase(text, literal=True))
    phrase = Phrase(text.translate(_WILDCARDS))
    if phrase.has_wildcards and all(unicodedata.category(each)[0] in "PZ" for each in text):
        raise QueryError(query, at, "a wildcard needs a character or a letter beside it")
    return _Token("words", at, at + len(text), phrase)
