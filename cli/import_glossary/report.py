"""What an import of entries did, or would do."""

from duiyi.cli.output import print_json, print_table, say
from duiyi.core.project.entries import Difference, Preview, Standing

_KEYS = {
    Standing.ADDITION: "additions",
    Standing.CHANGE: "changes",
    Standing.CONFLICT: "conflicts",
    Standing.KEPT: "kept",
}


def print_report(
    preview: Preview, taken: list[Standing], dry_run: bool, output_format: str
) -> None:
    if output_format == "json":
        lists = {
            key: [_as_json(one) | {"taken": standing in taken} for one in preview.of(standing)]
            for standing, key in _KEYS.items()
        }
        print_json({"terms": preview.terms, "dry_run": dry_run, **lists, "notes": preview.notes})
        return
    if shown := [one for standing in Standing for one in preview.of(standing)]:
        header = ("What", "Term", "Part", "In the project", "In the file")
        print_table(header, map(_as_row, shown))
    counts = (f"{key.title()}: {len(preview.of(standing))}." for standing, key in _KEYS.items())
    say(f"Terms in {preview.name}: {preview.terms}. {' '.join(counts)}")
    if preview.of(Standing.CHANGE) and Standing.CHANGE not in taken:
        say("The changes are not taken.")
    if preview.of(Standing.CONFLICT) and Standing.CONFLICT not in taken:
        say("In the conflicts, the project's side stands; --theirs takes the file's.")
    if dry_run:
        say("This was a dry run: nothing was changed.")


def _as_json(one: Difference) -> dict[str, object]:
    return {
        "term": one.term,
        "part": one.part,
        "sense": one.sense or None,
        "equivalent": one.equivalent or None,
        "ours": one.ours,
        "theirs": one.theirs,
    }


def _as_row(one: Difference) -> list[str]:
    part = one.equivalent or f"sense {one.sense}: " * bool(one.sense) + one.part.replace("_", " ")
    return [" ".join(cell.split()) for cell in (one.standing, one.term, part, one.ours, one.theirs)]
