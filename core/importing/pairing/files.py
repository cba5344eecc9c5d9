"""Separate files as chapters: which translate which source, and who translated."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from duiyi.core.formats.reading import NONE, Findings, Prose, distinct
from duiyi.core.importing import names
from duiyi.core.importing.pairing.file_text import Text
from duiyi.core.importing.pairing.source_choice import guess_sources, named_sources, source_offers
from duiyi.core.languages import SOURCE_LANGUAGE, profile
from duiyi.core.model import Document, Translation


@dataclass(frozen=True, slots=True)
class LooseTranslation:
    """A translation that came without its source. `label` is its file's or its section's name."""

    path: Path
    translation: Translation
    label: str


def pair_texts(
    texts: list[Text], source: str | None, notes: list[str], findings: Findings
) -> tuple[list[Document], list[LooseTranslation]]:
    """`source` is the user's word on which files are sources."""
    if not texts:
        return [], []
    findings.files = source_offers(texts)
    sources = named_sources(texts, source) if source else guess_sources(texts)
    findings.record("source", *([text.path.name for text in sources] or [NONE]))
    paths = {text.path for text in sources}
    sources, others = _apart(_whole_unless_paired(texts, paths), paths)
    owners = _owners(others, sources)
    translations = {
        text: Translation(name, text.prose.text, text.language, footnotes=text.prose.footnotes)
        for text, name in zip(others, _translators(others, owners), strict=True)
    }
    if not source and len(sources) == 1 and any(t.language is SOURCE_LANGUAGE for t in others):
        notes.append(f"{sources[0].path.name}: taken as the source, being the most Classical.")
    documents = []
    for text, title in zip(sources, _titles(sources), strict=True):
        own = [translations[other] for other in others if owners[other] is text]
        unique = distinct(translation.name for translation in own)
        own = [replace(each, name=name) for each, name in zip(own, unique, strict=True)]
        prose = text.prose
        documents.append(Document(title, prose.text, tuple(own), footnotes=prose.footnotes))
    loose = [LooseTranslation(t.path, translations[t], t.label) for t in others if not owners[t]]
    return documents, loose


def title_for(label: str, text: str, titles: Sequence[str]) -> int | None:
    """The index of the title that a translation's name or first line points to, if any."""
    found = names.match_title(label, titles)
    heading = text[:200].partition("\n")[0]
    if (
        found is None
        and not names.numbers_in(label)
        and len(heading) < 80
        and heading[-1:] not in ".。"
    ):
        return names.match_title(heading, titles)
    return found


def _apart(texts: list[Text], paths: set[Path]) -> tuple[list[Text], list[Text]]:
    """The texts that come from these files, and the others."""
    return [t for t in texts if t.path in paths], [t for t in texts if t.path not in paths]


def _whole_unless_paired(texts: list[Text], source_paths: set[Path]) -> list[Text]:
    """A book's sections stay apart only if they can be told to belong to the sources' chapters."""
    sources, others = _apart(texts, source_paths)
    if not sources:
        return texts
    owners = _owners(others, sources)
    books = {text.path for text in texts if text.section}
    if len(sources) > 1:
        paired = {(text.path, owner) for text, owner in owners.items() if owner}
        if not others or len(source_paths) > 1 or len(paired) > len(sources) / 2:
            return texts
    elif (number := names.numbers_in(sources[0].label)) and any(
        names.numbers_in(text.section) == number for text in others
    ):
        return texts
    whole = {path: _joined([text for text in texts if text.path == path]) for path in books}
    return list(dict.fromkeys(whole.get(text.path, text) for text in texts))


def _joined(sections: list[Text]) -> Text:
    body = "\n".join(section.prose.text for section in sections)
    footnotes = tuple(note for section in sections for note in section.prose.footnotes)
    longest = max(sections, key=lambda section: len(section.prose.text))
    return Text(longest.path, Prose(body, footnotes), longest.language)


def _owners(others: list[Text], sources: list[Text]) -> dict[Text, Text | None]:
    labels = [source.label for source in sources]
    owners: dict[Text, Text | None] = {}
    for text in others:
        # Chapters may each have a folder, in which the files' names repeat.
        near = [source for source in sources if source.folder == text.folder]
        found = title_for(text.label, text.prose.text, labels)
        owners[text] = near[0] if len(near) == 1 < len(sources) else None
        if found is not None and owners[text] is None:
            owners[text] = sources[found]
    for path in {text.path for text in others if text.section}:
        # Two books with as many chapters as each other go together, whatever their headings say.
        sections = [text for text in others if text.path == path]
        if len(sections) == len(sources) and not any(map(owners.get, sections)):
            owners.update(zip(sections, sources, strict=True))
    if len(sources) == 1:
        # Names need not agree, unless they number a series in which another file does agree.
        served = {text.series for text in others if owners[text]}
        owners |= {text: sources[0] for text in others if text.series not in served}
    return owners


def _titles(sources: list[Text]) -> list[str]:
    repeats = Counter(source.label for source in sources)
    titles = []
    for source in sources:
        title = source.label if repeats[source.label] == 1 else source.folder_label
        stem, dot, last = title.replace("_", ".").replace("-", ".").rpartition(".")
        if dot and stem and last.isalpha() and not names.telling_words(last):
            title = title[: len(stem)]
        titles.append(title)
    return distinct(titles)


def _translators(others: list[Text], owners: dict[Text, Text | None]) -> list[str]:
    per_folder = Counter(text.folder for text in others)
    per_chapter = Counter((t.folder, owners[t] or names.numbers_in(t.label) or t) for t in others)
    shared = {folder for (folder, _), count in per_chapter.items() if count > 1}
    leftovers = {text: _leftover(text, owners[text]) for text in others}
    variety = Counter(folder for folder, _ in {(t.folder, leftovers[t]) for t in others})
    found = []
    for text in others:
        owner, name = owners[text], leftovers[text]
        apart = owner.folder != text.folder if owner else per_folder[text.folder] > 1
        numbered = owner or names.numbers_in(text.label) or not name.isascii()
        varied = variety[text.folder] > 1 and text.folder not in shared and numbered
        if text.section or (apart and (varied or not name)):
            name = " ".join(names.telling_words(text.folder_label))
        found.append(name or profile(text.language).name)
    return found


def _leftover(text: Text, owner: Text | None) -> str:
    """The words of a translation's name that its source's name lacks."""
    taken = {names.key_of(word) for word in names.words_in(owner.label)} if owner else set()
    return " ".join(w for w in names.telling_words(text.label) if names.key_of(w) not in taken)
