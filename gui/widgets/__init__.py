"""Widgets that several workspaces share. Each loads on demand, to keep start-up short."""

__all__ = [
    "banner",
    "cell_layout",
    "choice",
    "controls",
    "empty_state",
    "evidence_rows",
    "grid",
    "keyed_button",
    "language_box",
    "parallel_model",
    "parallel_table",
    "parallel_view",
    "plain",
    "row_table",
]
