"""The colour tokens of the light and the dark theme."""

from dataclasses import dataclass
from typing import Literal

Tone = Literal["text", "muted", "accent", "on_accent", "good", "bad", "warning", "border"]
"""The names of the tokens that text, icons and strokes are drawn in."""


@dataclass(frozen=True, slots=True)
class Colours:
    """Each is "#rrggbb". A wash is a background on which `text` and its own tone stay legible."""

    paper: str
    window: str
    rail: str
    hover: str
    border: str
    rule: str
    text: str
    muted: str
    disabled: str
    accent: str
    accent_wash: str
    on_accent: str
    current: str
    selection: str
    good: str
    good_wash: str
    bad: str
    bad_wash: str
    warning: str
    warning_wash: str
    mark: str
    mark_wash: str
    series: tuple[str, ...]


LIGHT = Colours(
    paper="#fffefb",
    window="#f7f5f0",
    rail="#eeebe3",
    hover="#e9e6dd",
    border="#d5d0c4",
    rule="#e9e5db",
    text="#26231f",
    muted="#69645a",
    disabled="#a9a498",
    accent="#1d6a6a",
    accent_wash="#dcebe8",
    on_accent="#ffffff",
    current="#f1f6f3",
    selection="#b9dbd8",
    good="#2c6e35",
    good_wash="#e2f0df",
    bad="#ab3623",
    bad_wash="#fae5df",
    warning="#855a00",
    warning_wash="#fbf0d3",
    mark="#b97c0a",
    mark_wash="#fcebb9",
    series=("#1d6a6a", "#c2762b", "#5a62ad", "#a8466b", "#6b8532", "#3f8fc0", "#8a6d56", "#7c7c7c"),
)

DARK = Colours(
    paper="#1b1c1e",
    window="#222326",
    rail="#17181a",
    hover="#303236",
    border="#42454a",
    rule="#2e3034",
    text="#e6e3dc",
    muted="#a39f96",
    disabled="#66655f",
    accent="#72c2bb",
    accent_wash="#243c3b",
    on_accent="#10201f",
    current="#202929",
    selection="#305b59",
    good="#8bc98f",
    good_wash="#233626",
    bad="#f09582",
    bad_wash="#432823",
    warning="#e3b95e",
    warning_wash="#3b321c",
    mark="#dcae4a",
    mark_wash="#4a3d1c",
    series=("#72c2bb", "#e5a25e", "#9ba2ea", "#e08bab", "#abc46e", "#74b9e4", "#c2a58d", "#a8a8a8"),
)
