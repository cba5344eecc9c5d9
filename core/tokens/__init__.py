"""The one array form of a tokenised text, and the one Chinese word segmenter."""

from duiyi.core.tokens.segmentation import Segmenter, cheapest_path
from duiyi.core.tokens.tokenising import tokenise
from duiyi.core.tokens.tokens import PAUSE, STOP, Tokens

__all__ = ["PAUSE", "STOP", "Segmenter", "Tokens", "cheapest_path", "tokenise"]
