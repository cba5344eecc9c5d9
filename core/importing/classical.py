"""Telling Classical from modern Chinese by their function words."""

from collections import Counter

_CLASSICAL = "之曰也矣焉乎者其而以乃弗毋哉於于遂皆耳吾"
_MODERN = "的了们們这這那说說个個他她你很把着就吗嗎呢么麼没沒到裡"
"""Not 都, 里 or 還, which histories use for commandants, distances and returning."""
_SAMPLE = 30_000


def modernity(text: str) -> float:
    """From 0 for Classical to 1 for modern; a text with no function words stands at a quarter."""
    counts = Counter(text[:_SAMPLE])
    classical = sum(counts[word] for word in _CLASSICAL)
    modern = sum(counts[word] for word in _MODERN)
    return (modern + 0.5) / (classical + modern + 2)


def is_classical(text: str) -> bool | None:
    """None if the text is too short or too mixed to tell."""
    share = modernity(text)
    return True if share < 0.15 else False if share > 0.35 else None


def most_classical(texts: list[str]) -> int | None:
    """Which of several versions of one text is the original, if that is clear."""
    shares = [modernity(text) for text in texts]
    first, second = sorted(range(len(texts)), key=shares.__getitem__)[:2]
    gap = shares[second] - shares[first]
    # A modern version is nearly always much longer, which settles a narrow case.
    shorter = len(texts[first]) * 1.2 < len(texts[second])
    return first if gap > 0.2 or (gap > 0.04 and shorter) else None
