"""Chinese. The source is cut into sentences and characters as a modern translation is."""

import re
from collections.abc import Iterator

from duiyi.core.languages.defaults import Profile
from duiyi.core.languages.script import HAN
from duiyi.core.model import Language

_CLOSERS = r"""(?:[」』”’）)〕】〉\]]|["'](?!\S))*"""
_STRAIGHT_QUOTES = re.compile(r"""(["'])([^\n]{0,2000}?)\1""")
_TITLE = "《[^《》\n]{0,40}》|〈[^〈〉。\n]{0,40}〉"
_STOP = re.compile(
    "(?=[《〈。！？｡!?.．…—])"  # Only for speed.
    rf"""(?:{_TITLE}|((?:[。！？｡!?]+|(?<=[{HAN}])[.．](?![.．\w])|(?<=[{HAN}])[.．](?=[{HAN}])"""
    rf"""|[…—]+(?=[」』”])|…+(?=\s*[\w「『“])){_CLOSERS}(?:\[\d{{1,3}}\])?\s*))"""
)
_UNPUNCTUATED = re.compile(rf"[{HAN}][{HAN} \u3000]{{40,}}")
_LIKELY_PAUSE = re.compile(r"[ \u3000]+|[也矣焉乎哉耳]+(?!者)|(?=於是|于是|是以|是故|太史公)")
_SHORTEST_GUESS, _LONGEST_GUESS = 3, 12


class Chinese(Profile):
    language = Language.CHINESE
    name = "Modern Chinese"
    spaced = False
    cased = False
    han = True
    word = re.compile(r"[^\W_]")
    mark = re.compile("[,;:?!.，、；：。？！]")
    pause = re.compile(rf"{_TITLE}|((?:[，；;]|[,:：](?!\d)|……|——)+{_CLOSERS}\s*)")
    line_widths = range(15, 81)

    def sentence_ends(self, text: str) -> list[int]:
        """Unpunctuated text is cut at spaces and final particles, or else into short pieces."""
        # Chinese has no spaces to show which way a straight quotation mark faces.
        curly = _STRAIGHT_QUOTES.sub(r"“\2”", _STRAIGHT_QUOTES.sub(r"“\2”", text))
        ends = [found.end() for found in _STOP.finditer(curly) if found[1]]
        for run in _UNPUNCTUATED.finditer(text):
            ends += _guessed_ends(run)
        return ends


def _guessed_ends(run: re.Match[str]) -> Iterator[int]:
    pauses = [found.end() for found in _LIKELY_PAUSE.finditer(run.string, *run.span())]
    start = run.start()
    for pause in [*pauses, run.end()]:
        length = pause - start
        if length < _SHORTEST_GUESS:
            continue
        pieces = -(-length // _LONGEST_GUESS)
        yield from (start + length * piece // pieces for piece in range(1, pieces))
        if pause <= run.end() - _SHORTEST_GUESS:
            yield pause
        start = pause
