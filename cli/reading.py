"""The flags that overrule guesses, for every command that reads texts."""

import functools
from collections.abc import Callable
from dataclasses import fields
from typing import Any

import click

from duiyi.cli.output import say
from duiyi.core.formats.reading import DELIMITERS, LAYOUTS, Aside, ImportOptions
from duiyi.core.languages import UNNAMED_LANGUAGE, language_of_tag, profile
from duiyi.core.model import Language


class _Language(click.ParamType[Language]):
    name = "language"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> Language:
        return language_of_tag(value) or self.fail(
            f"“{value}” is not the code or English name of a language that Duiyi can read, "
            "such as fr or French. For any other with spaces, give und.",
            param,
            ctx,
        )


LANGUAGE = _Language()


def _named_languages(
    ctx: click.Context, param: click.Parameter, values: tuple[str, ...]
) -> tuple[tuple[str, Language], ...]:
    parts = [value.rpartition("=") for value in values]
    if sum(not name for name, _, _ in parts) > 1:
        raise click.BadParameter("say which translation each is for, as in Chavannes=fr.")
    return tuple((name, LANGUAGE.convert(tag, param, ctx)) for name, _, tag in parts)


_FLAGS = (
    click.option("--encoding", metavar="NAME", help="Such as gb18030, big5 or windows-1252."),
    click.option("--layout", type=click.Choice(LAYOUTS), help="How a file sets out its text."),
    click.option("--delimiter", type=click.Choice(list(DELIMITERS)), help="What separates cells."),
    click.option("--header/--no-header", default=None, help="Whether a table names its columns."),
    click.option("--source", metavar="COLUMN|FILE", help="Where the Classical Chinese is."),
    click.option("--chapter-column", metavar="COLUMN", help="The column of chapters, or none."),
    click.option(
        "--skip-column", "skip_columns", metavar="COLUMN", multiple=True, help="A column to ignore."
    ),
    click.option(
        "--keep-column", "keep_columns", metavar="COLUMN", multiple=True, help="A column to take."
    ),
    click.option(
        "--name", "names", metavar="NAME", multiple=True, help="Each translation's name, in order."
    ),
    click.option(
        "--language",
        "languages",
        metavar="[NAME=]CODE",
        multiple=True,
        callback=_named_languages,
        help="A translation's language, such as fr. Without NAME, that of all in its script.",
    ),
    click.option("--title", metavar="TITLE", help="The chapter's title."),
    click.option(
        "--clean/--no-clean",
        default=True,
        help="Whether to take notes, numbers and line wrapping out of the text (the default).",
    ),
    click.option(
        "--keep",
        type=click.Choice([kind.value for kind in Aside]),
        multiple=True,
        callback=lambda _context, _option, values: frozenset(map(Aside, values)),
        help="One kind to leave in the text.",
    ),
)


def say_unsure(name: str, language: Language) -> None:
    taken = "a language with spaces" if language is UNNAMED_LANGUAGE else profile(language).name
    say(f"“{name}” does not show its language, and was taken for {taken}. --language sets it.")


def reading_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the flags, and pass them to `command` as one argument, `options`."""

    @functools.wraps(command)
    def with_options(*arguments: Any, **given: Any) -> Any:
        chosen = {field.name: given.pop(field.name) for field in fields(ImportOptions)}
        return command(*arguments, options=ImportOptions(**chosen), **given)

    for flag in reversed(_FLAGS):
        with_options = flag(with_options)
    return with_options
