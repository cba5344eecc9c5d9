"""Separate files as chapters: which translate which source, and who translated."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from duiyi.core.formats.reading import NONE, Findings, Marks, distinct, readable_name
from duiyi.core.importing import names
from duiyi.core.importing.chapters import names_chapter
from duiyi.core.importing.credits import translator_in
from duiyi.core.importing.pairing.file_text import LooseTranslation, Text
from duiyi.core.importing.pairing.owners import Owners, Pairing
from duiyi.core.importing.pairing.source_choice import guess_sources, named_sources, source_offers
from duiyi.core.languages import SOURCE_LANGUAGE, profile
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress


@dataclass(frozen=True, slots=True)
class Chapter:
    """`paths` are the files of the source and of each translation."""

    document: Document
    paths: tuple[Path, ...]


def pair_texts(
    texts: list[Text],
    source: str | None,
    notes: list[str],
    findings: Findings,
    marks: Marks,
    progress: Progress,
) -> tuple[list[Chapter], list[LooseTranslation]]:
    """`source` is the user's word on which files are sources."""
    if not texts:
        return [], []
    findings.files = source_offers(texts)
    chosen = named_sources(texts, source) if source else guess_sources(texts)
    findings.record("source", *([text.path.name for text in chosen] or [NONE]))
    sources, others = _apart(texts, {text.path for text in chosen})
    if not source and len(sources) == 1 and any(t.language is SOURCE_LANGUAGE for t in others):
        notes.append(f"{sources[0].path.name}: taken as the source, being the most Classical.")
    pairing = Pairing(sources, marks, notes, findings)
    owners = pairing.owners(others, progress)
    owned: dict[Text | None, list[tuple[Text, Translation]]] = {}
    for text, name in zip(owners, _translators(owners), strict=True):
        prose = text.prose
        translation = Translation(
            name, prose.text, text.language, footnotes=prose.footnotes, credit=text.credit
        )
        owned.setdefault(owners[text], []).append((text, translation))
    chapters = [
        _chapter(text, title, owned.get(text, []))
        for text, title in zip(pairing.sources, _titles(pairing.sources), strict=True)
    ]
    return chapters, [LooseTranslation(t.path, each, t.label) for t, each in owned.get(None, [])]


def _chapter(source: Text, title: str, own: list[tuple[Text, Translation]]) -> Chapter:
    unique = distinct(each.name for _, each in own)
    translations = (replace(each, name=name) for (_, each), name in zip(own, unique, strict=True))
    prose = source.prose
    document = Document(
        title, prose.text, tuple(translations), credit=source.credit, footnotes=prose.footnotes
    )
    return Chapter(document, (source.path, *(text.path for text, _ in own)))


def _apart(texts: list[Text], paths: set[Path]) -> tuple[list[Text], list[Text]]:
    """The sources in these files, and the other texts. One file may have some of each."""
    chinese = {text.path for text in texts if text.language is SOURCE_LANGUAGE}
    sources: list[Text] = []
    others: list[Text] = []
    for text in texts:
        foreign = text.path in chinese and not profile(text.language).han
        (sources if text.path in paths and not foreign else others).append(text)
    return sources, others


def _titles(sources: list[Text]) -> list[str]:
    repeats = Counter(source.label for source in sources)
    titles = []
    for source in sources:
        named = source.section or repeats[source.label] == 1
        title = source.label if named else source.folder_label
        stem, dot, last = title.replace("_", ".").replace("-", ".").rpartition(".")
        if dot and stem and not source.section and last.isalpha() and not names.telling_words(last):
            title = title[: len(stem)]
        titles.append(source.section or source.prose.title or _with_heading(title, source))
    return distinct(titles)


def _with_heading(title: str, source: Text) -> str:
    """A name such as KR2a0001_007 says which chapter it is only to a catalogue."""
    heading = source.words[:200].partition("\n")[0]
    coded = title.isascii() and any(map(str.isdecimal, title))
    return f"{title} {heading}" if coded and names_chapter(heading) else title


def _translators(owners: Owners) -> list[str]:
    others = list(owners)
    per_folder = Counter(text.folder for text in others)
    per_chapter = Counter((t.folder, owners[t] or names.numbers_in(t.label) or t) for t in others)
    shared = {folder for (folder, _), count in per_chapter.items() if count > 1}
    leftovers = {
        text: _leftover(text.label, owner.label if owner else "") for text, owner in owners.items()
    }
    variety = Counter(folder for folder, _ in {(t.folder, leftovers[t]) for t in others})
    found = []
    for text in others:
        owner, name = owners[text], leftovers[text]
        apart = owner.folder != text.folder if owner else per_folder[text.folder] > 1
        numbered = owner or names.numbers_in(text.label) or not name.isascii()
        varied = variety[text.folder] > 1 and text.folder not in shared and numbered
        if text.section or (owner and owner.section and not names.numbers_in(text.label)):
            stem = readable_name(text.path.stem)
            name = _leftover(stem, readable_name(owner.path.stem) if owner else "")
            name = _leftover(name, owner.label) if owner and not text.section else name
        elif apart and (varied or not name):
            name = " ".join(names.telling_words(text.folder_label))
        found.append(name or translator_in(text.credit) or profile(text.language).name)
    return found


def _leftover(label: str, source_label: str) -> str:
    """The words of a translation's name that its source's name lacks."""
    taken = set(map(names.key_of, names.words_in(source_label)))
    return " ".join(w for w in names.telling_words(label) if names.key_of(w) not in taken)
