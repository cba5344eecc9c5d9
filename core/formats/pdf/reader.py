"""PDF with a text layer: the lines on each page, with their places and sizes."""

import io
import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from pypdf import PageObject, PasswordType, PdfReader
from pypdf.errors import DependencyError

from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.formats.pdf.layout import Line, blocks_of
from duiyi.core.formats.reading import NOTE_MARK, InputFile, Outline, limits, unlikely_share
from duiyi.core.languages import HAN

_SPACE_IN_CHINESE = re.compile(f"(?<=[{HAN}，。；：！？、「」]) (?=[{HAN}，。；：！？、「」])")
_UNPRINTABLE = re.compile("[\0-\x08\x0e-\x1f\ud800-\udfff\ue000-\uf8ff\ufffd]")


class _Piece(NamedTuple):
    text: str
    x: float
    y: float
    size: float


def read(file: InputFile) -> list[Outline]:
    try:
        pages = _pages(file)
    except (Cancelled, DuiyiError):
        raise
    except DependencyError:
        raise file.error("it is encrypted; print it to a new PDF and import that.") from None
    except Exception as error:
        # Damage surfaces from pypdf as errors of any kind.
        raise file.error("the PDF is damaged or was not copied whole.") from error
    text = "".join(line.text for page in pages for line in page)[:20_000]
    if not any(map(str.isalpha, text)):
        raise file.error("it has no text layer; run it through text recognition (OCR) first.")
    if _is_garbled(text):
        raise file.error("its text layer is garbled; run it through text recognition (OCR) first.")
    if blank := sum(not page for page in pages):
        file.note(f"{blank} of its {len(pages)} pages have no text.")
    for page in pages:
        page[:] = [line._replace(text=_UNPRINTABLE.sub("\ufffd", line.text)) for line in page]
    return [Outline(blocks_of(pages, file))]


def _is_garbled(text: str) -> bool:
    """Fonts that lack a map to Unicode give their glyphs' numbers in place of characters."""
    beyond_ascii = sum(not character.isascii() for character in text)
    return len(_UNPRINTABLE.findall(text)) > len(text) / 10 or (
        beyond_ascii > len(text) / 3 and unlikely_share(text) > 0.6
    )


def _pages(file: InputFile) -> list[list[Line]]:
    reader = PdfReader(io.BytesIO(file.data))
    if reader.is_encrypted and reader.decrypt("") is PasswordType.NOT_DECRYPTED:
        raise file.error("it is locked with a password; save a copy without one.")
    if len(reader.pages) > limits.PDF_PAGES:
        raise file.error(f"over the limit of {limits.PDF_PAGES:,} pages.")
    pages = []
    for at, page in enumerate(reader.pages):
        file.progress(at / len(reader.pages))
        pages.append([_line(pieces, file.options.clean) for pieces in _lines(page)])
    return pages


def _lines(page: PageObject) -> list[list[_Piece]]:
    lines: list[list[_Piece]] = []

    def add(
        text: str, outer: Sequence[float], inner: Sequence[float], _font: object, size: float
    ) -> None:
        x = inner[4] * outer[0] + inner[5] * outer[2] + outer[4]
        y = inner[4] * outer[1] + inner[5] * outer[3] + outer[5]
        size = abs(size) * math.hypot(*inner[2:4]) * math.hypot(*outer[2:4]) or 1
        for at, words in enumerate(text.strip("\n").split("\n")):
            piece = _Piece(words, x, y - 1.2 * size * at, round(size, 1))
            last = lines[-1][-1] if lines else None
            if last and not words.strip():
                lines[-1][-1] = last._replace(text=last.text + words)
            elif last and _is_same_line(last, piece):
                lines[-1].append(piece)
            elif words.strip():
                lines.append([piece])

    page.extract_text(visitor_text=add)
    return lines


def _is_same_line(last: _Piece, piece: _Piece) -> bool:
    size, drop = max(last.size, piece.size), last.y - piece.y
    # Chinese set in columns comes a character at a time, each below the last.
    below = len(last.text.strip()) == 1 and abs(last.x - piece.x) < size and 0 < drop < 1.7 * size
    return abs(drop) < 0.7 * size or (below and not last.text.isascii())


def _line(pieces: list[_Piece], clean: bool) -> Line:
    sizes: Counter[float] = Counter()
    for piece in pieces:
        sizes[piece.size] += len(piece.text)
    size = sizes.most_common(1)[0][0]
    base = next(piece for piece in pieces if piece.size == size)

    def is_mark(piece: _Piece) -> bool:
        raised = piece.size < 0.9 * size and piece.y > base.y + 0.1 * size
        return clean and raised and NOTE_MARK.fullmatch(piece.text) is not None

    kept = [re.sub(r"\S", "", each.text) if is_mark(each) else each.text for each in pieces]
    text = _SPACE_IN_CHINESE.sub("", " ".join("".join(kept).split()))
    mark = pieces[0].text.strip() if is_mark(pieces[0]) else ""
    return Line(text, pieces[0].x, base.y, size, mark)
