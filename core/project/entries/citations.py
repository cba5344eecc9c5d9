"""Telling the citations that someone added to a file from those that the export put there."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import cached_property

from duiyi.core.formats.entries import Record
from duiyi.core.languages import fold
from duiyi.core.model import Passage, Span, Status
from duiyi.core.project.project import Project


class Citations:
    def __init__(self, project: Project, term: str, statuses: Collection[Status]) -> None:
        self._project, self._term, self._statuses = project, term, statuses

    def added(self, records: Sequence[Record], ours: Sequence[Passage]) -> list[Passage]:
        """What a sense must gain. A new one brings the automatic examples that stand beside it."""
        theirs: list[Passage] = []
        for record in records:
            for cited in record.citations:
                if not _among(cited, theirs):
                    theirs.append(self._with_marks(cited, record.equivalent))
        unknown = [one for one in theirs if not _among(one, ours)]
        new = [one for one in unknown if not _among(one, self._exported)]
        # Which examples an export gives depends on what it includes, and on later decisions.
        for text in dict.fromkeys(one.equivalent for one in records):
            if new:
                examples = self._shown(list(Status), text)
                new = [one for one in new if not _among(one, examples)]
        return list(map(self._project.texts.relocated, new if ours or not new else unknown))

    @cached_property
    def _exported(self) -> list[Passage]:
        return self._shown(self._statuses)

    def _shown(self, statuses: Collection[Status], featuring: str = "") -> list[Passage]:
        entries = self._project.glossary.entries(statuses, terms=[self._term], featuring=featuring)
        return [one for entry in entries for sense in entry.senses for one in sense.citations]

    def _with_marks(self, cited: Passage, equivalent: str) -> Passage:
        """A table has no highlights."""
        return replace(
            cited,
            source_marks=cited.source_marks or _found(self._term, cited.source, fold),
            target_marks=cited.target_marks or _found(equivalent, cited.target, str.lower),
        )


def _found(words: str, text: str, key: Callable[[str], str]) -> tuple[Span, ...]:
    start = key(text).find(key(words))
    fits = words and start >= 0 and len(key(text)) == len(text)
    return ((start, start + len(words)),) if fits else ()


def _among(cited: Passage, others: Sequence[Passage]) -> bool:
    """By their letters, as exports balance quotation marks. TBX may give a translation alone."""
    source, target = _letters(cited.source), _letters(cited.target)
    return any(
        source + target == _letters(one.source + one.target)
        or (not source and target == _letters(one.target))
        for one in others
    )


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))
