"""The rows of a chapter once it has its new texts, worked out without writing anything."""

from dataclasses import dataclass, field, replace

from duiyi.core.editions import Diff, with_corrections, with_marks_moved
from duiyi.core.model import Document, Link, Translation
from duiyi.core.project.storage import (
    Row,
    decode_anchors,
    decode_links,
    encode_anchors,
    encode_links,
)
from duiyi.core.project.texts.editor import is_personal, tiles
from duiyi.core.project.texts.importing.holdings import Held, digest
from duiyi.core.project.texts.importing.links import carry_links, carry_rows, is_complete
from duiyi.core.project.texts.importing.marks import Marks, excerpt, loss
from duiyi.core.project.texts.importing.matching import Arrival, Offered
from duiyi.core.project.texts.importing.report import Work


@dataclass
class Revision:
    """`given` has each new edition by its stored name, with positions in the corrected text.

    `columns` are those that change in the rows of the translations that the chapter has.
    """

    arrival: Arrival
    source: str
    given: dict[str, Document | Translation] = field(default_factory=dict)
    columns: dict[str, Row] = field(default_factory=dict)
    added: list[tuple[Translation, Row]] = field(default_factory=list)


class Reviser:
    """For one chapter. What cannot be carried across is added to the losses of `marks`."""

    def __init__(self, arrival: Arrival, marks: Marks) -> None:
        self._arrival = arrival
        self._marks = marks
        self._diffs: dict[str, Diff] = {}
        self._to_source: dict[str, Diff] = {}
        held, document = arrival.held, arrival.document
        if held and document:
            self._source = self._merged(held, document.source)
        else:
            self._source = held.text if held else document.source if document else ""

    def revision(self) -> Revision:
        arrival = self._arrival
        revision = Revision(arrival, self._source)
        if held := arrival.held:
            self._diffs.setdefault("", Diff(held.text, held.text))
            if document := arrival.document:
                revision.given[""] = with_marks_moved(document, self._from(document))
            for translation in held.translations:
                revision.columns[translation.name] = self._revised(translation, revision)
            if revision.given:
                self._marks.carry(held.chapter, self._diffs, revision.given)
        for offered in arrival.added:
            given = offered.translation
            fitted = self._fitted(offered, Diff(given.text, given.text))
            aligned = tiles(fitted.links, self._source, given.text)
            revision.added.append((given, _columns(given) | _linking(fitted, aligned=aligned)))
        return revision

    def _merged(self, held: Held, edition: str) -> str:
        text, conflicts = with_corrections(held.uncorrected or held.text, held.text, edition)
        diff = self._diffs[held.name] = Diff(held.words, text)
        for span in conflicts:
            theirs = excerpt(text, diff.move_span(span))
            lost = loss(Work.CORRECTION, held.chapter["title"], held.name, diff, span, theirs)
            self._marks.losses.append(replace(lost, words=excerpt(held.text, span)))
        return text

    def _revised(self, held: Held, revision: Revision) -> Row:
        row, offered = held.row, self._arrival.editions.get(held)
        if offered is None:
            self._diffs[held.name] = Diff(held.text, held.text)
            again = self._arrival.unchanged.get(held)
            # The same text may come again as a table, whose rows help to align it.
            helps = again and not row["aligned"] and again.translation.text == held.text
            fitted = self._fitted(again, self._diffs[held.name]) if again and helps else None
            return self._relinked(held, fitted) if fitted or "" in revision.given else {}
        given = offered.translation
        if text := offered.corrected:
            self._diffs[held.name] = Diff(held.words, text)
        else:
            text = self._merged(held, given.text)
        fitted = revision.given[held.name] = self._fitted(offered, Diff(given.text, text))
        columns = _columns(given) | {"text": text, "credit": given.credit or row["credit"]}
        return columns | self._relinked(held, fitted)

    def _relinked(self, held: Held, given: Translation | None) -> Row:
        """All the old links if they still tile the texts, or else a person's, to align around."""
        source, target = self._diffs[""], self._diffs[held.name]
        text = target.texts[1]
        links, lost = carry_links(decode_links(held.row["links"]), source, target)
        for link in filter(is_personal, lost):
            self._lose_link(held, link)
        rows = given.anchors if given else ()
        aligned = is_complete(links, self._source, text, rows)
        if not aligned:
            links = list(filter(is_personal, links))
            if given and not links and tiles(given.links, self._source, text):
                links, aligned = list(given.links), True
        rows = rows or tuple(carry_rows(decode_anchors(held.row["anchors"]), source, target))
        return _linking(Translation("", text, anchors=rows, links=tuple(links)), aligned=aligned)

    def _lose_link(self, held: Held, link: Link) -> None:
        source = self._diffs[""].texts[0][slice(*link.source)]
        lost = loss(
            Work.LINK, held.chapter["title"], held.name, self._diffs[held.name], link.target, source
        )
        self._marks.losses.append(lost)

    def _fitted(self, offered: Offered, target: Diff) -> Translation:
        """With its positions counted in the texts that will be stored, not in those given."""
        given, source = offered.translation, self._from(offered.document)
        if source.is_empty and target.is_empty:
            return given
        links = carry_links(given.links, source, target)[0]
        if not tiles(links, self._source, target.texts[1]):
            links = list(filter(is_personal, links))
        anchors = carry_rows(given.anchors, source, target)
        return replace(with_marks_moved(given, target), anchors=tuple(anchors), links=tuple(links))

    def _from(self, document: Document) -> Diff:
        """From a source as it was given to the one that will be stored."""
        return self._to_source.setdefault(document.source, Diff(document.source, self._source))


def _columns(translation: Translation) -> Row:
    return {
        "credit": translation.credit,
        "imported": digest(translation.text),
        "text": translation.text,
    }


def _linking(translation: Translation, *, aligned: bool) -> Row:
    return {
        "anchors": encode_anchors(translation.anchors),
        "links": encode_links(translation.links),
        "aligned": int(aligned),
    }
