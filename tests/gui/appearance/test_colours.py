import pytest
from PySide6.QtGui import QColor

from duiyi.gui.appearance.colours import DARK, LIGHT


def luminance(colour):
    channels = QColor(colour).getRgbF()[:3]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return sum(c * weight for c, weight in zip(linear, (0.2126, 0.7152, 0.0722), strict=True))


@pytest.mark.parametrize("colours", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_the_contrast_that_wcag_asks(colours):
    tones = ("accent", "good", "bad", "warning")
    pairs = [
        (ink, ground) for ink in ("text", "muted", *tones) for ground in ("paper", "window", "rail")
    ]
    pairs += [(tone, f"{tone}_wash") for tone in tones]
    pairs += [("text", "mark_wash"), ("text", "selection"), ("on_accent", "accent")]
    for pair in pairs:
        darker, lighter = sorted(luminance(getattr(colours, name)) for name in pair)
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, pair
