"""The sample, word tables, fitted weights, icons and interface translations."""

from pathlib import Path


def resource_path(*parts: str) -> Path:
    """Where a shipped file lies, in a checkout, an installation or a bundle."""
    return Path(__file__).parent.joinpath(*parts)
