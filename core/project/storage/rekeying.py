"""Keeping the candidates' keys true to their translations' languages."""

import json
import zlib
from collections.abc import Callable
from typing import Any

import numpy as np
from sqlite_utils import Database

from duiyi.core.languages import prefix_of, stored_key
from duiyi.core.model import Language

Candidate = dict[str, Any]


def proposals(equivalents: list[Candidate]) -> dict[str, str]:
    """The key of each proposed spelling, which stands behind its key's prefix."""
    proposed = (one for one in equivalents if one["proposed"])
    return {prefix_of(one["key"]) + one["text"]: one["key"] for one in proposed}


def proposed_spellings(stored: dict[str, str]) -> list[tuple[str, str]]:
    """Each spelling and its key, from what `proposals` made."""
    return [(text.removeprefix(prefix_of(key)), key) for text, key in stored.items()]


def rekey_candidates(
    db: Database, language_of: Callable[[Candidate], Language | None]
) -> dict[str, list[Candidate]]:
    """Rekey those that `language_of` gives a language. The result has their terms' candidates."""
    changed: dict[str, list[Candidate]] = {}
    for term, method, brief, packed in db.execute(
        "SELECT term, method, brief, equivalents FROM terms JOIN candidates USING (term, method)"
    ).fetchall():
        try:
            equivalents = json.loads(zlib.decompress(packed))
        except zlib.error:
            continue  # The next analysis replaces them.
        moved = {}
        for one in equivalents:
            if language := language_of(one):
                key = moved[one["key"]] = stored_key(one["text"], language)
                one.update(key=key, language=language)
        if not moved:
            continue
        changed.setdefault(term, []).extend(equivalents)
        brief = json.loads(brief) | {"proposed": proposals(equivalents)}
        for name in brief.keys() & {"late", "unchanged"}:
            brief[name] += [moved[key] for key in brief[name] if key in moved]
        where = "WHERE term = ? AND method = ?"
        packed = zlib.compress(compact_json(equivalents).encode(), 1)
        db.execute(f"UPDATE candidates SET equivalents = ? {where}", (packed, term, method))
        db.execute(f"UPDATE terms SET brief = ? {where}", (compact_json(brief), term, method))
    return changed


def compact_json(value: object) -> str:
    # Algorithms hand over numpy's numbers as readily as Python's.
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=np.generic.item)
