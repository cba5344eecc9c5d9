"""The sample, word tables, fitted weights, icons and interface translations."""

from pathlib import Path


def resource_path(*parts: str) -> Path:
    """Where a shipped file lies, in a checkout, an installation or a bundle."""
    return Path(__file__).parent.joinpath(*parts)


def resource_rows(*parts: str, separator: str | None = "\t") -> list[list[str]]:
    """The cells of a shipped table, without its comment lines."""
    lines = resource_path(*parts).read_text(encoding="utf-8").splitlines()
    return [line.split(separator) for line in lines if line and not line.startswith("#")]
