"""Finding the terms of a text: its names, titles and other recurring words."""

from duiyi.core.extract.discovery.discovery import Discovery

__all__ = ["Discovery"]
