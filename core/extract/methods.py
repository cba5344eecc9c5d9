"""The names of the extraction methods, apart from their code so that `--help` loads none of it."""

METHODS = ("ranked", "multi-equivalent", "graded")
DEFAULT_METHOD = "ranked"
