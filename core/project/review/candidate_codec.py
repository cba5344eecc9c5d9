"""An entry as the two rows that store it: a brief one for lists, and one with everything."""

import json
import zlib
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.languages import fold, is_unchanged, profile, stored_key
from duiyi.core.model import Entry, Equivalent, Language, Reason, Romanisation, Snippet
from duiyi.core.project.storage import Row, compact_json, proposals
from duiyi.core.project.texts import Corpus

# The equivalent's place in its entry, chapter, source span, target span, and in one number
# twice the rank plus whether it is nested.
_NUMBERS_AN_OCCURRENCE = 7
# A rendering with less than this share of the commonest one's uses is a stray.
_TELLING_SHARE = 0.1
# Nor does one in letters come before those in characters with a lower score than this.
_TELLING_SCORE = 0.8
_PLAIN_FIELDS = ("text", "translation", "proposed", "name_key", "level")


class Origin(StrEnum):
    EXTRACTED = "extracted"
    MINED = "mined"
    ADDED = "added"
    """Only in older projects, which stored the counts of what a person had added."""


@dataclass(frozen=True, slots=True)
class Run:
    """Where entries came from. `languages` is by translation; mined ones have no name."""

    method: str
    origin: Origin
    languages: Mapping[str, Language]
    chapter_ids: Sequence[int] = ()
    edition: int = 0

    @classmethod
    def over(cls, corpus: Corpus, method: str, origin: Origin) -> "Run":
        translations = (one for document in corpus.documents for one in document.translations)
        languages = {translation.name: translation.language for translation in translations}
        return cls(method, origin, languages, corpus.chapter_ids, corpus.edition)


@dataclass(frozen=True, slots=True)
class Stored:
    """An equivalent without its evidence."""

    key: str
    language: Language
    equivalent: Equivalent


def encode(entry: Entry, rank: int, run: Run) -> tuple[Row, Row]:
    term = entry.term
    evidence = _evidence_table(entry.equivalents, run.chapter_ids)
    equivalents = [_as_json(equivalent, run) for equivalent in entry.equivalents]
    chapters = np.unique(evidence[:, 1]).tolist()
    key = {"term": term.text, "method": run.method}
    listed = {
        **key,
        "origin": run.origin,
        "folded": fold(term.text),
        "rank": rank,
        "kind": term.kind,
        "frequency": int(term.frequency),
        "nested": int(term.nested),
        "score": float(term.score),
        "edition": run.edition,
        "brief": compact_json(_brief(term.text, run.origin, equivalents) | {"chapters": chapters}),
    }
    whole = {
        **key,
        "equivalents": zlib.compress(compact_json(equivalents).encode(), 1),
        "evidence": zlib.compress(evidence.tobytes(), 1),
    }
    return listed, whole


def decode_equivalents(packed: bytes) -> list[Stored]:
    return [_from_json(stored) for stored in json.loads(zlib.decompress(packed))]


def repeats(term: str, origin: str, rendering: str) -> bool:
    """Whether a translator left the term as it is. That a mined word is the same is a finding."""
    return origin == Origin.EXTRACTED and is_unchanged(term, rendering)


def brief_of(term: str, packed: bytes) -> Row:
    """What the brief of an extracted term says today, but for its chapters."""
    return _brief(term, Origin.EXTRACTED, json.loads(zlib.decompress(packed)))


def decode_languages(packed: bytes) -> list[tuple[str, str]]:
    """Just the key and the language of each equivalent, which is far quicker."""
    return [(one["key"], one["language"]) for one in json.loads(zlib.decompress(packed))]


def decode_evidence(packed: bytes) -> Array:
    """A row a claim, whose last two columns are whether it is nested, and its rank."""
    table = np.frombuffer(zlib.decompress(packed), "<i4").reshape(-1, _NUMBERS_AN_OCCURRENCE)
    return np.column_stack((table[:, :-1], table[:, -1] & 1, table[:, -1] >> 1))


def _evidence_table(equivalents: Iterable[Equivalent], chapter_ids: Sequence[int]) -> Array:
    numbers: list[int] = []
    for place, equivalent in enumerate(equivalents):
        for one in (*equivalent.evidence, *equivalent.reserves):
            flags = 2 * one.rank + one.nested
            numbers += (place, chapter_ids[one.document], *one.source, *one.target, flags)
    return np.array(numbers, "<i4").reshape(-1, _NUMBERS_AN_OCCURRENCE)


def _brief(term: str, origin: Origin, equivalents: Sequence[dict[str, Any]]) -> dict[str, Any]:
    proposed = [one for one in equivalents if one["proposed"]]
    # A Chinese translation agrees with no English one, so translators are compared by language.
    firsts: dict[str, dict[str, str]] = {}
    for one in proposed:
        choices = firsts.setdefault(one["language"], {})
        choices.setdefault(one["translation"], one["name_key"] or one["key"])
    same = {one["key"] for one in proposed if repeats(term, origin, one["text"])}
    best = max(_telling(proposed, same) or equivalents, key=lambda one: one["score"], default=None)
    return {
        "best": best["text"] if best else "",
        "score": best["score"] if best else 0.0,
        "level": max((one["level"] for one in equivalents), default=0),
        "proposed": proposals(proposed),
        "translators": sorted({one["translation"] for one in equivalents} - {""}),
        "unchanged": sorted(same),
        "disagree": any(len(set(choices.values())) > 1 for choices in firsts.values()),
    }


def _telling(proposed: Sequence[Row], same: Container[str]) -> Sequence[Row]:
    """Those that may stand for the term in a list: in letters if possible, but not a stray one."""
    least = _TELLING_SHARE * max((one["count"] for one in proposed), default=0)
    others = [one for one in proposed if one["key"] not in same]
    sure = (one for one in others if one["score"] >= _TELLING_SCORE)
    lettered = [one for one in sure if not profile(one["language"]).han]
    return (
        [one for one in lettered if one["count"] >= min(least, 2)]
        or [one for one in others if one["count"] >= least]
        or lettered
        or proposed
    )


def _as_json(equivalent: Equivalent, run: Run) -> dict[str, Any]:
    language = run.languages[equivalent.translation]
    return {
        **{name: getattr(equivalent, name) for name in _PLAIN_FIELDS},
        "key": stored_key(equivalent.text, language),
        "language": language,
        "score": round(float(equivalent.score), 4),
        "count": int(equivalent.count),
        "reasons": equivalent.reasons,
        "variants": equivalent.variants,
        "contexts": equivalent.contexts,
        "romanisation": equivalent.romanisation,
        "snippets": [(one.origin, one.text, one.marks) for one in equivalent.snippets],
    }


def _from_json(stored: dict[str, Any]) -> Stored:
    equivalent = Equivalent(
        **{name: stored[name] for name in (*_PLAIN_FIELDS, "score", "count")},
        reasons=tuple(map(Reason, stored["reasons"])),
        variants=tuple(stored["variants"]),
        contexts=tuple(stored["contexts"]),
        romanisation=Romanisation(stored["romanisation"]) if stored["romanisation"] else None,
        snippets=tuple(
            Snippet(origin, text, tuple(map(tuple, marks)))
            for origin, text, marks in stored["snippets"]
        ),
    )
    return Stored(stored["key"], Language(stored["language"]), equivalent)
