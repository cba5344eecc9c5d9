"""Colours, fonts, icons and the style sheet."""

__all__ = ["colours", "icons", "theme"]
