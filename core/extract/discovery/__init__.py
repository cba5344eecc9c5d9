"""Finding the terms of a text: its names, titles and other recurring words."""

from duiyi.core.extract.discovery.discovery import Discovery
from duiyi.core.extract.discovery.grams import character_classes

__all__ = ["Discovery", "character_classes"]
