"""What a user may choose, apart from the heavy modules so that a command can list it at once."""

METHODS = ("ranked", "frequency", "sbsd", "sbsd-mi")
"""The default, then the three rows of Fang and Yu's table 1."""

PAGES_PER_TERM = 20


def wikipedia_address(language: str) -> str:
    return f"https://{language}.wikipedia.org/w/api.php"
