"""Errors whose messages are written for the user and shown as they are."""


class DuiyiError(Exception):
    """Something the user can mend. The message is one line: what, where and why."""


class InputError(DuiyiError):
    """A file cannot be read."""


class AmbiguousInputError(InputError):
    """A file can be read in several ways, and the user must choose."""

    def __init__(self, message: str, option: str, choices: tuple[str, ...]) -> None:
        super().__init__(message)
        self.option = option
        self.choices = choices


class OutputError(DuiyiError):
    """A file cannot be written."""


class ProjectError(DuiyiError):
    """A project cannot be opened or changed."""


class NetworkError(DuiyiError):
    """An address cannot be reached or is refused."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the job that called it."""
