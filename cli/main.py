"""The `duiyi` command. Subcommands load on demand, so that `--help` answers at once."""

import io
import os
import sys
from importlib import import_module

import click

from duiyi.cli.wildcards import accept_wildcards
from duiyi.core.errors import AmbiguousInputError, DuiyiError
from duiyi.core.tuning import tune_process

# Each is the attribute `command` of the module named like it.
COMMANDS = {
    "open": ("window", "Open the window; `duiyi [PROJECT]` does the same."),
    "import": ("importing", "Add texts to a project, creating it if needed."),
    "analyze": ("analyze", "Align a project's texts and extract candidates."),
    "credit": ("labelling.credit", "Say which edition a text is."),
    "language": ("labelling.language", "Show or set the languages of a project's translations."),
    "decide": ("decide", "Accept or reject a pair."),
    "terms": ("terms", "List a project's terms and their equivalents."),
    "search": ("search", "List the passages that have some words."),
    "dismiss": ("dismiss", "Say that some words are not terms."),
    "merge": ("merge", "Take in the work of another version of a project."),
    "import-glossary": ("import_glossary", "Bring entries in from an export or your own table."),
    "export": ("export", "Write the glossary or the aligned texts."),
    "get-shiji": ("get_shiji", "Download the Shi Ji and build an aligned project."),
    "align": ("align", "Align a source file with a translation."),
    "extract": ("extract", "Find the equivalents of terms in parallel texts."),
    "evaluate": ("evaluate", "Score the extraction methods against a reference list."),
    "mine": ("mine", "Find equivalents in pages."),
    "regional": ("regional", "Pair mainland and Taiwan terms from two corpora."),
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"duiyi.cli.{COMMANDS[cmd_name][0]}").command
        accept_wildcards(command)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in COMMANDS.items()])

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or (args[0] not in COMMANDS and _names_a_project(args[0])):
            args = ["open", *args]
        return super().parse_args(ctx, args)


def _names_a_project(argument: str) -> bool:
    return argument.lower().endswith(".duiyi") or os.path.isfile(argument)  # noqa: PTH113


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="duiyi")
def duiyi() -> None:
    """Turn a Classical Chinese text and its translations into a checked glossary."""


def run(arguments: list[str]) -> int:
    """Run one command line and give its exit status. A user's mistake becomes one line."""
    try:
        return int(duiyi.main(arguments, prog_name="duiyi", standalone_mode=False) or 0)
    except click.ClickException as error:
        message, status = error.format_message(), error.exit_code
    except AmbiguousInputError as error:
        message, status = f"{error} Answer with {_answers(error)}.", 1
    except DuiyiError as error:
        message, status = str(error), 1
    except OSError as error:
        place = f"{error.filename} cannot be used" if error.filename else "Stopped"
        message, status = f"{place}: {error.strerror or error}.", 1
    except MemoryError:
        message, status = "Out of memory. Close other programs, or take fewer texts at once.", 1
    except click.Abort:
        message, status = "Cancelled.", 130
    click.echo(f"duiyi: {' '.join(message.split())}", err=True)
    return status


def _answers(question: AmbiguousInputError) -> str:
    flag = "--" + question.option.replace("_", "-")
    quoted = (f'"{choice}"' if " " in choice else choice for choice in question.choices)
    return " or ".join(f"{flag} {choice}" for choice in quoted)


def main() -> None:
    tune_process()
    # A Windows pipe would otherwise get a code page that has no Chinese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    sys.exit(run(sys.argv[1:]))
