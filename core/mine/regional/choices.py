"""What a user may choose about regional pairing. Light, so that `--help` can load it."""

from dataclasses import dataclass
from enum import StrEnum

from duiyi.core.model import Language

LANGUAGE = Language.CHINESE
"""That of both regions."""


class Method(StrEnum):
    CONTEXTS = "contexts"
    EM = "em"


class Direction(StrEnum):
    """`BOTH` takes mainland terms, and ranks on the agreement of the two directions."""

    TO_TAIWAN = "to-taiwan"
    TO_MAINLAND = "to-mainland"
    BOTH = "both"


class SubModel(StrEnum):
    """What EM compares: words or characters, at the left, in the centre and at the right."""

    LC_RC = "lc-rc"
    LW_RW = "lw-rw"
    LW_CC_RW = "lw-cc-rw"
    LC_CC_RC = "lc-cc-rc"


ITERATIONS = {Method.CONTEXTS: 2, Method.EM: 4}
"""Not fitted. The quality benchmark prints the accuracy after each."""


@dataclass(frozen=True, slots=True)
class Settings:
    """`iterations` follow the first estimate; None takes the method's own `ITERATIONS`."""

    method: Method = Method.CONTEXTS
    direction: Direction = Direction.TO_TAIWAN
    sub_model: SubModel = SubModel.LW_RW
    iterations: int | None = None

    @property
    def run_name(self) -> str:
        """The name to queue candidates under: a run replaces only the last of its own name."""
        name = "regional-em" if self.method == Method.EM else "regional"
        return f"{name}-to-mainland" if self.direction == Direction.TO_MAINLAND else name
