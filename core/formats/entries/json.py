"""Entries in the JSON that Duiyi exports. Any key but `term` may be left out."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from duiyi.core.formats.entries.record import Record, fault, kind_of, status_of
from duiyi.core.formats.entries.references import cited_at
from duiyi.core.formats.reading import InputFile
from duiyi.core.languages import language_of_tag
from duiyi.core.model import Passage, Span

T = TypeVar("T", str, bool, list[Any])

_EXPECTED = {str: "text in quotation marks", bool: "true or false", list: "a list in brackets"}


@dataclass(frozen=True, slots=True)
class _Object:
    values: dict[str, Any]
    file: InputFile
    place: str

    def get(self, key: str, default: T) -> T:
        value = self.values.get(key)
        if value is not None and not isinstance(value, type(default)):
            raise fault(self.file, self.place, f"“{key}” must be {_EXPECTED[type(default)]}.")
        return default if value is None else value

    def text(self, key: str) -> str:
        # JSON can spell half a surrogate pair, which no database can store.
        return self.get(key, "").encode(errors="replace").decode()

    def objects(self, key: str, name: str, main_key: str) -> Iterator["_Object"]:
        """Bare text stands for an object that has only its `main_key`."""
        for number, value in enumerate(self.get(key, []), 1):
            place = f"{self.place}, {name} {number}".removeprefix(", ")
            if not isinstance(value, str | dict):
                raise fault(self.file, place, "this must be an object in braces.")
            yield _Object({main_key: value} if isinstance(value, str) else value, self.file, place)

    def terms(self, key: str) -> tuple[str, ...]:
        return tuple(one.text("term") for one in self.objects(key, key, "term"))


def read(file: InputFile) -> list[Record]:
    try:
        entries = json.loads(file.text())
    except json.JSONDecodeError as error:
        raise file.error(f"this is not well-formed JSON ({error.msg}).", error.lineno) from None
    except (RecursionError, ValueError):
        raise file.error("this JSON nests too deeply, or has too long a number.") from None
    if not isinstance(entries, list):
        raise file.error("the JSON must be a list of entries, as Duiyi exports it.")
    listed = _Object({"entries": entries}, file, "").objects("entries", "entry", "term")
    return [record for entry in listed for record in _records(entry)]


def _records(entry: _Object) -> Iterator[Record]:
    if not entry.text("term").strip():
        raise fault(entry.file, entry.place, "it has no “term”.")
    head = Record(
        entry.place,
        entry.text("term"),
        reading=entry.text("reading"),
        kind=kind_of(entry.text("kind"), entry.file, entry.place),
        term_note=entry.text("note"),
        names=entry.terms("other_names"),
        see_also=entry.terms("see_also"),
    )
    yield head
    yield from _pairs(entry, head)
    for number, sense in enumerate(entry.objects("senses", "sense", "definition"), 1):
        said = replace(
            head,
            place=sense.place,
            sense=f"{entry.place}.{number}",
            sense_reading=sense.text("reading"),
            part_of_speech=sense.text("part_of_speech"),
            definition=sense.text("definition"),
            note=sense.text("note"),
            citations=tuple(map(_citation, sense.objects("citations", "citation", "source"))),
        )
        yield from list(_pairs(sense, said)) or [said]


def _pairs(within: _Object, said: Record) -> Iterator[Record]:
    for one in within.objects("equivalents", "equivalent", "text"):
        if not one.text("text").strip():
            raise fault(one.file, one.place, "it has no “text”.")
        # What `duiyi extract` prints are candidates, for which nobody has vouched.
        unsaid = "undecided" if "score" in one.values else ""
        yield replace(
            said,
            place=one.place,
            equivalent=one.text("text"),
            language=language_of_tag(one.text("language")),
            status=status_of(one.text("status") or unsaid, one.file, one.place),
            vouched="status" not in one.values,
            preferred=one.get("preferred", False),
        )


def _citation(cited: _Object) -> Passage:
    offset = cited.values.get("offset")
    return replace(
        cited_at(cited.text("locator")),
        document=cited.text("document"),
        translation=cited.text("translation"),
        source=cited.text("source"),
        target=cited.text("target"),
        source_marks=_marks(cited, "source"),
        target_marks=_marks(cited, "target"),
        offset=offset if isinstance(offset, int) and 0 <= offset < 1 << 31 else 0,
        book=cited.text("book"),
        source_credit=cited.text("source_credit"),
        target_credit=cited.text("target_credit"),
    )


def _marks(cited: _Object, side: str) -> tuple[Span, ...]:
    """Those that still fit the words, which may have been edited."""
    marks = []
    for mark in cited.get(f"{side}_marks", []):
        match mark:
            case [int(start), int(end)] if 0 <= start < end <= len(cited.text(side)):
                marks.append((start, end))
    return tuple(marks)
