"""Plain text, which may turn out to be a table."""

from duiyi.core.formats import delimited
from duiyi.core.formats.reading import InputFile, Part, Prose


def read(file: InputFile) -> list[Part]:
    text, options = file.text(), file.options
    if options.layout == "table" or (
        options.layout is None and (options.delimiter or delimited.looks_like_table(text))
    ):
        return [delimited.parse(text, file)]
    return [Prose(text, may_be_wrapped=True)]
