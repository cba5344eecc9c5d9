"""The user's preferences: their keys in the settings, and putting them into effect."""

from duiyi.gui.appearance.theme import DEFAULT_TYPE_SIZE, Mode, theme
from duiyi.gui.settings import Settings

AUTHOR = "author"
LANGUAGE = "language"
_THEME = "theme"
_TYPE_SIZE = "type-size"


def apply_look(settings: Settings) -> None:
    theme().set_mode(mode(settings))
    theme().set_type_size(settings.get(_TYPE_SIZE, DEFAULT_TYPE_SIZE))


def mode(settings: Settings) -> Mode:
    stored = settings.get(_THEME, "")
    return next((each for each in Mode if each == stored), Mode.SYSTEM)


def set_mode(settings: Settings, chosen: Mode) -> None:
    settings.set(_THEME, chosen.value)
    theme().set_mode(chosen)


def set_type_size(settings: Settings, pixels: int) -> None:
    theme().set_type_size(pixels)
    settings.set(_TYPE_SIZE, theme().type_size)
