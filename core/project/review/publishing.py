"""Saving candidates in short transactions, so that a decision never waits for a job."""

from collections.abc import Callable, Collection, Sequence

from sqlite_utils import Database

from duiyi.core.model import Entry
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.review.candidate_codec import Origin, Run, encode
from duiyi.core.project.storage import Change, Row, Store, Topic, edits

_BATCH = 100


def publish(
    store: Store,
    entries: Sequence[Entry],
    run: Run,
    *,
    replacing_all: bool = False,
    amend: Callable[[Row], Row] = dict,
    progress: Progress = no_progress,
) -> None:
    """Save entries in place of the same method's for those terms, or with them for all terms.

    If this is cut short, each term has either its old candidates or its new ones. `amend` may
    change a row of `terms` while the old one is still there. Dismissed terms keep what they had.
    """
    ranks = {
        row["term"]: row["rank"]
        for row in store.rows("SELECT term, rank FROM terms WHERE method = ?", run.method)
    }
    terms = frozenset(entry.term.text for entry in entries)
    dismissed = store.column("SELECT term FROM lexicon WHERE dismissed")
    outdated = ranks.keys() - terms.union(dismissed) if replacing_all else set()
    if replacing_all:
        ranks = {}
    first_free = max(ranks.values(), default=-1) + 1
    try:
        for start in range(0, len(entries), _BATCH):
            progress(start / len(entries))
            batch = [
                encode(entry, ranks.get(entry.term.text, first_free + place), run)
                for place, entry in enumerate(entries[start : start + _BATCH], start)
            ]
            _save(store, batch, run, amend)
        withdraw(store, outdated, run.method)
    finally:
        store.announce(Change(Topic.CANDIDATES, None if replacing_all else terms))


def withdraw(store: Store, terms: Collection[str], method: str) -> None:
    ordered = sorted(terms)
    for start in range(0, len(ordered), _BATCH):
        keys = [(term, method) for term in ordered[start : start + _BATCH]]
        with store.transaction() as db:
            for table in ("terms", "candidates"):
                db.conn.executemany(f"DELETE FROM {table} WHERE term = ? AND method = ?", keys)


def _save(
    store: Store, batch: Sequence[tuple[Row, Row]], run: Run, amend: Callable[[Row], Row]
) -> None:
    with store.transaction() as db:
        # The texts may have been edited while the job ran.
        touched = "" if run.origin is Origin.MINED else edits.passages_since(store, run.edition)
        for listed, whole in batch:
            _replace(
                db,
                "terms",
                amend(listed) | {"stale": touched is None or listed["folded"] in touched},
            )
            _replace(db, "candidates", whole)


def _replace(db: Database, table: str, row: Row) -> None:
    places = ", ".join(f":{column}" for column in row)
    db.execute(f"INSERT OR REPLACE INTO {table} ({', '.join(row)}) VALUES ({places})", row)
