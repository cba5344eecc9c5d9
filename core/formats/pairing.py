"""Separate files as chapters: which are sources, which translate which, and who translated."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from duiyi.core.errors import AmbiguousInputError, InputError
from duiyi.core.formats import names
from duiyi.core.formats.classical import is_classical, most_classical
from duiyi.core.formats.content import Prose
from duiyi.core.formats.options import NONE, Findings
from duiyi.core.model import Document, Language, Translation


@dataclass(frozen=True, eq=False)
class Text:
    """A file's running text, or one chapter of it if `section` names that."""

    path: Path
    prose: Prose
    language: Language
    section: str = ""

    @cached_property
    def label(self) -> str:
        return self.section or self.path.stem

    @cached_property
    def folder(self) -> Path:
        return self.path if self.section else self.path.absolute().parent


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
    findings.files = _offers(texts)
    sources = _named_sources(texts, source) if source else _guess_sources(texts)
    findings.record("source", *([text.path.name for text in sources] or [NONE]))
    texts = _whole_unless_paired(texts, sources)
    paths = {text.path for text in sources}
    sources = [text for text in texts if text.path in paths]
    others = [text for text in texts if text.path not in paths]
    owners = _owners(others, sources)
    translations = {
        text: Translation(name, text.prose.text, text.language, footnotes=text.prose.footnotes)
        for text, name in zip(others, _translators(others, owners), strict=True)
    }
    if not source and len(sources) == 1 and any(t.language is Language.CHINESE for t in others):
        notes.append(f"{sources[0].path.name}: taken as the source, being the most Classical.")
    documents = []
    for text, title in zip(sources, _titles(sources), strict=True):
        own = [translations[other] for other in others if owners[other] is text]
        unique = names.distinct(translation.name for translation in own)
        own = [replace(each, name=name) for each, name in zip(own, unique, strict=True)]
        documents.append(Document(title, text.prose.text, tuple(own)))
        if text.prose.footnotes:
            notes.append(f"{text.path.name}: left out the source's footnotes.")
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


def _offers(texts: list[Text]) -> list[str]:
    """What the user could name as the source: each series of Chinese files."""
    chinese = [text for text in texts if text.language is Language.CHINESE]
    return list(dict.fromkeys(_choice(group, chinese) for group in _series(chinese).values()))


def _series(texts: list[Text]) -> dict[object, list[Text]]:
    series: dict[object, list[Text]] = {}
    for text in texts:
        series.setdefault(_series_of(text), []).append(text)
    return series


def _named_sources(texts: list[Text], wanted: str) -> list[Text]:
    if wanted == NONE:
        return []
    exact = [t for t in texts if wanted in (str(t.path), t.path.name, t.path.stem)]
    inside = [t for t in texts if t.folder.name == wanted or t.folder == Path(wanted).absolute()]
    found = exact or inside or [t for t in texts if wanted.casefold() in t.path.name.casefold()]
    if not found:
        raise InputError(f"None of the files is called “{wanted}”, so it cannot be the source.")
    return found


def _guess_sources(texts: list[Text]) -> list[Text]:
    chinese = [text for text in texts if text.language is Language.CHINESE]
    series = _series(chinese)
    verdicts = {text: _verdict(text, series[_series_of(text)]) for text in chinese}
    classical = [text for text in chinese if verdicts[text]]
    unclear = [text for text in chinese if verdicts[text] is None]
    if classical and not unclear:
        return classical
    labels = [text.label for text in chinese]
    translated = {names.match_title(t.label, labels) for t in texts if t not in verdicts}
    if len(unclear) > 1 and all(chinese.index(text) in translated for text in unclear):
        return [text for text in chinese if verdicts[text] is not False]
    if len(series) == 1 and not classical:
        # Modern Chinese is a source only if something else is there to translate it.
        return chinese if unclear or len(texts) > len(chinese) else []
    if not chinese or (not unclear and not classical and len(texts) == len(chinese)):
        return []
    if len(classical) > 1 or len(series) == 1:
        labels = [text.label for text in classical]
        alone = [
            t for t in unclear if len(series) == 1 or names.match_title(t.label, labels) is None
        ]
        return [text for text in chinese if text in classical or text in alone]
    if not classical and len(unclear) == 1:
        return unclear
    groups = list(series.values())
    best = most_classical(["".join(text.prose.text for text in group) for group in groups])
    if best is None:
        raise AmbiguousInputError(
            "Several files are in Chinese, and none is clearly the Classical one. "
            "Which is the source?",
            "source",
            tuple(_choice(group, chinese) for group in groups),
        )
    return groups[best]


def _series_of(text: Text) -> object:
    """What 01.zh.txt and 02.zh.txt have in common, or all the chapters of one file."""
    return text.folder, () if text.section else tuple(names.words_in(text.label))


def _choice(group: list[Text], texts: list[Text]) -> str:
    first = group[0]
    if len(group) > 1 and not first.section:
        words = names.words_in(first.label)
        alone = all(text in group for text in texts if text.folder == first.folder)
        return first.folder.name if alone or not words else words[-1]
    twins = {text.path for text in texts if text.path.name == first.path.name}
    return str(first.path) if len(twins) > 1 else first.path.name


def _verdict(text: Text, series: list[Text]) -> bool | None:
    numbered = bool(names.numbers_in(text.label))
    samples = [text.prose.text, "".join(each.prose.text[:2000] for each in series[:15])]
    # One chapter that is a list of names says less than the many files named like it.
    for sample in samples[::-1] if len(series) > 2 and numbered else samples:
        if (verdict := is_classical(sample)) is not None:
            return verdict
    for name in (text.path.stem, text.folder.name):
        words = set(map(names.key_of, names.words_in(name)))
        if words & (names.SOURCE_WORDS | names.TRANSLATION_WORDS):
            return not words & names.TRANSLATION_WORDS
    return None


def _whole_unless_paired(texts: list[Text], sources: list[Text]) -> list[Text]:
    """A book's sections stay apart only if they can be told to belong to the sources' chapters."""
    if not sources:
        return texts
    paths = {text.path for text in sources}
    sources = [text for text in texts if text.path in paths]
    others = [text for text in texts if text.path not in paths]
    owners = _owners(others, sources)
    books = {text.path for text in texts if text.section}
    if len(sources) > 1:
        paired = {(text.path, owner) for text, owner in owners.items() if owner}
        if not others or len(paths) > 1 or len(paired) > len(sources) / 2:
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
        served = {_series_of(text) for text in others if owners[text]}
        owners |= {text: sources[0] for text in others if _series_of(text) not in served}
    return owners


def _titles(sources: list[Text]) -> list[str]:
    repeats = Counter(source.label for source in sources)
    titles = []
    for source in sources:
        title = source.label if repeats[source.label] == 1 else source.folder.stem
        stem, dot, last = title.replace("_", ".").replace("-", ".").rpartition(".")
        if dot and stem and last.isalpha() and not names.telling_words(last):
            title = title[: len(stem)]
        titles.append(title)
    return names.distinct(titles)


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
            name = " ".join(names.telling_words(text.folder.stem))
        found.append(name or names.LANGUAGE_NAMES[text.language])
    return found


def _leftover(text: Text, owner: Text | None) -> str:
    """The words of a translation's name that its source's name lacks."""
    taken = {names.key_of(word) for word in names.words_in(owner.label)} if owner else set()
    return " ".join(w for w in names.telling_words(text.label) if names.key_of(w) not in taken)
