"""The style sheet for standard widgets. A widget's `role` property chooses among its looks."""

from dataclasses import asdict
from string import Template

from duiyi.gui.appearance.colours import DARK, Colours
from duiyi.resources import resource_path


def stylesheet(colours: Colours, points: float) -> str:
    """`points` is the size of the interface font, which headings and captions follow."""
    return Template(resource_path("style.qss").read_text(encoding="utf-8")).substitute(
        asdict(colours),
        icons=resource_path("icons").as_posix(),
        mode="dark" if colours is DARK else "light",
        small=f"{points * 0.9:.1f}pt",
        large=f"{points * 1.15:.1f}pt",
        huge=f"{points * 1.5:.1f}pt",
    )
