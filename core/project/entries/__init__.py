"""Taking entries in from a file: how they differ from ours, and the step that adds them."""

from duiyi.core.project.entries.difference import Difference, Part, Standing
from duiyi.core.project.entries.importing import Preview, preview_entries, take_entries

__all__ = ["Difference", "Part", "Preview", "Standing", "preview_entries", "take_entries"]
