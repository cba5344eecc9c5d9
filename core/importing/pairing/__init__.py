"""Which of several files are sources, and which chapter each of the others translates."""

from duiyi.core.importing.pairing.chapter_match import Guess, guess_chapters
from duiyi.core.importing.pairing.file_text import Text
from duiyi.core.importing.pairing.files import LooseTranslation, pair_texts

__all__ = ["Guess", "LooseTranslation", "Text", "guess_chapters", "pair_texts"]
