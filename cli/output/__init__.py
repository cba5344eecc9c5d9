"""What commands print: results on standard output, progress and messages on standard error."""

from duiyi.cli.output.printing import (
    equivalent_as_json,
    format_option,
    print_entries,
    print_json,
    print_table,
    print_text,
    progress_bar,
    say,
    warn,
)

__all__ = [
    "equivalent_as_json",
    "format_option",
    "print_entries",
    "print_json",
    "print_table",
    "print_text",
    "progress_bar",
    "say",
    "warn",
]
