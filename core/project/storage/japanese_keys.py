"""The migration within format 2 that parts Japanese keys from Chinese ones.

Before it, 將軍 in a Japanese translation and 将军 in a Chinese one had one key and one decision.
That decision now holds in each of the two languages, in the present and through undo and redo.
"""

import json
from typing import Any

from sqlite_utils import Database

from duiyi.core.languages import language_prefix, prefix_of
from duiyi.core.model import Language
from duiyi.core.project.storage.rekeying import Candidate, rekey_candidates

_Row = dict[str, Any]
_Key = tuple[str, str]
_PARTED = Language.JAPANESE
_PREFIX = language_prefix(_PARTED)
_ANY = """
    SELECT 1 FROM translations WHERE language = :code
    UNION SELECT 1 FROM decisions WHERE language = :code
    UNION SELECT 1 FROM terms WHERE method LIKE 'mined:%:' || :code
    UNION SELECT 1 FROM history WHERE instr(patches, :quoted)
"""
_ENDS = ("state = 'done' ORDER BY id DESC", "state = 'undone' ORDER BY id")


def japanese_keys(db: Database) -> None:
    if not db.execute(_ANY, {"code": _PARTED, "quoted": f'"{_PARTED}"'}).fetchone():
        return
    spellings: dict[_Key, dict[str, str]] = {}
    for term, equivalents in rekey_candidates(db, _if_japanese).items():
        for one in sorted(equivalents, key=lambda one: one["count"]):
            shared = spellings.setdefault((term, one["key"].removeprefix(_PREFIX)), {})
            shared[one["language"]] = one["text"]

    def parted(row: _Row | None) -> dict[_Key, _Row]:
        if row is None:
            return {}
        term, key, own = row["term"], row["key"], row["language"]
        texts = spellings.get((term, key), {}) | {own: row["equivalent"]}
        if _PARTED not in texts or prefix_of(key):
            return {(term, key): row}
        keys = {each: language_prefix(Language(each)) + key for each in texts}
        return {
            (term, keys[each]): row | {"key": keys[each], "language": each, "equivalent": text}
            for each, text in sorted(texts.items(), key=lambda one: one[0] == own)
        }

    rows = db.query("SELECT * FROM decisions ORDER BY rowid")
    present = {(row["term"], row["key"]): row for row in rows}
    new = {key: one for row in present.values() for key, one in parted(row).items()}
    if new != present:
        db.execute("DELETE FROM decisions")
        places = ":term, :key, :equivalent, :language, :status, :author, :time"
        db.conn.executemany(f"INSERT INTO decisions VALUES ({places})", new.values())
    for condition in _ENDS:
        state = dict(present)
        steps = f"SELECT id, patches FROM history WHERE instr(patches, 'decisions') AND {condition}"
        for step_id, patches in db.execute(steps).fetchall():
            converted: list[tuple[str, Any, _Row | None]] = []
            for table, key, columns in reversed(json.loads(patches)):
                if table != "decisions":
                    converted.append((table, key, columns))
                    continue
                old = state.pop(tuple(key), None)
                if columns is not None:
                    state[tuple(key)] = _patched(old or {}, columns)
                before, after = parted(old), parted(state.get(tuple(key)))
                converted += [(table, one, after.get(one)) for one in before | after]
            update = "UPDATE history SET patches = ? WHERE id = ?"
            db.execute(update, (json.dumps(converted[::-1], ensure_ascii=False), step_id))


def _if_japanese(one: Candidate) -> Language | None:
    return _PARTED if one["language"] == _PARTED else None


def _patched(old: _Row, columns: _Row) -> _Row:
    row = old | columns
    for column, value in columns.items():
        if isinstance(value, list):
            _checksum, start, removed, inserted = value
            row[column] = old[column][:start] + inserted + old[column][start + removed :]
    return row
