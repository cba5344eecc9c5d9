"""From the files and folders that a user names to documents."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import (
    GUESS,
    NONE,
    Aside,
    Findings,
    ImportOptions,
    InputFile,
    Marks,
    Part,
    Placed,
    Prose,
    SetAside,
    Table,
    distinct,
    has_words,
    readable_name,
    suits,
    unmarked,
)
from duiyi.core.importing.apparatus import document_with_apparatus, with_apparatus
from duiyi.core.importing.folders import files_in, is_read_me
from duiyi.core.importing.glossaries import GlossaryError, refuse_export, refuse_table
from duiyi.core.importing.languages import translators_languages, with_short_ones_settled
from duiyi.core.importing.layout import clean_prose
from duiyi.core.importing.marked import Pages
from duiyi.core.importing.pairing import Chapter, LooseTranslation, Text, pair_texts
from duiyi.core.importing.parts import read_parts, without_stray_sheets
from duiyi.core.importing.safety import warnings_about
from duiyi.core.importing.tables import (
    Role,
    alternating_table,
    documents_of,
    regular,
    role_of,
    with_one_title,
)
from duiyi.core.languages import detect, detect_language, profile, same_script
from duiyi.core.model import Document, Language, Translation
from duiyi.core.progress import Progress, no_progress, portion, steps

_LARGEST_READ_ME = 20_000
"""In bytes. A larger file is not looked into to see whether it is one."""


@dataclass(frozen=True, slots=True)
class Imported:
    """`notes` say what was guessed or left out. `loose` translations came without a source.

    `warnings` say what looks wrong and what to do, and `set_aside` has what was left out.
    """

    documents: tuple[Document, ...] = ()
    notes: tuple[str, ...] = ()
    loose: tuple[LooseTranslation, ...] = ()
    warnings: tuple[str, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    unsure: tuple[str, ...] = ()
    """The translations whose text does not show its language, and which nobody has named."""

    @property
    def names(self) -> list[str]:
        """The translations' names, in the order in which `ImportOptions.names` replaces them."""
        return list(dict.fromkeys(translation.name for translation in self.translations))

    @property
    def translations(self) -> list[Translation]:
        paired = (each for document in self.documents for each in document.translations)
        return [*paired, *(each.translation for each in self.loose)]

    @property
    def languages(self) -> dict[str, Language]:
        return {each.name: each.language for each in self.translations}

    def with_each(self, change: Callable[[Translation], Translation]) -> "Imported":
        documents = (
            replace(document, translations=tuple(map(change, document.translations)))
            for document in self.documents
        )
        loose = (replace(each, translation=change(each.translation)) for each in self.loose)
        return replace(self, documents=tuple(documents), loose=tuple(loose))


@dataclass
class _Gathered:
    chapters: list[Chapter] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_documents(
    paths: Sequence[Path],
    options: ImportOptions = GUESS,
    progress: Progress = no_progress,
    findings: Findings | None = None,
) -> Imported:
    """Read tables, bitexts, folders, and separate sources and translations, in any order.

    `findings` is filled in as the reading goes.
    """
    found, findings = _Gathered(), findings or Findings()
    marks = Marks()
    files = files_in(paths, found.notes, read_me=True)
    glossaries: list[GlossaryError] = []
    alone = sum(not is_read_me(path) for path in files) == 1
    folders = Counter(stem for stem, _ in {(path.stem, path.parent) for path in files})
    for path, share in steps(files, portion(progress, 0, 0.8)):
        share(0)
        own = options
        if options.encoding and len(files) > 1 and not suits(path, options.encoding):
            own = replace(options, encoding=None)
        file = InputFile(path, own, portion(share, 0, 0.5), found.notes, findings, marks)
        try:
            if len(files) == 1 or not _set_aside_as_read_me(file):
                # Chapters may each have a folder, in which the files' names repeat.
                name = path.absolute().parent.name if folders[path.stem] > 1 else path.stem
                _gather(file, readable_name(name), portion(share, 0.5, 1), found, alone)
        except GlossaryError as error:
            glossaries.append(error)
    if not found.chapters and not found.texts:
        raise glossaries[0] if glossaries else InputError(f"{paths[0]}: there is no text in it.")
    findings.warnings += map(str, glossaries)
    _check_columns(options, findings, has_texts=bool(found.texts))
    # With both tables and texts, the user's source is a column unless a file has that name.
    source = None if _is_column(options.source, findings) else options.source
    pairing = portion(progress, 0.8, 0.9)
    paired, loose = pair_texts(
        with_short_ones_settled(found.texts), source, found.notes, findings, marks, pairing
    )
    if options.title and len(paired) == 1:
        paired = [replace(paired[0], document=replace(paired[0].document, title=options.title))]
    chapters = _finished(found.chapters + paired, marks)
    loose = [replace(x, translation=with_apparatus(x.translation, marks, Placed())) for x in loose]
    findings.warnings += warnings_about(chapters, loose, options, portion(progress, 0.9, 1))
    imported = Imported(
        tuple(each.document for each in chapters),
        tuple(dict.fromkeys(found.notes)),
        tuple(loose),
        tuple(dict.fromkeys(findings.warnings)),
        tuple(findings.set_aside),
    )
    progress(1)
    imported = renamed(imported, options.names) if any(options.names) else imported
    return in_languages(_with_one_language_each(imported), options.languages)


def _with_one_language_each(imported: Imported) -> Imported:
    """A translator's short chapters follow his others."""
    found = translators_languages(imported.translations)

    def settled(each: Translation) -> Translation:
        language = found[each.name][0]
        stays = each.language is language or not same_script(each.language, language)
        return each if stays or detect(each.text).sure else replace(each, language=language)

    unsure = tuple(name for name, (_, sure) in found.items() if not sure)
    return replace(imported.with_each(settled), unsure=unsure)


def in_languages(imported: Imported, languages: Sequence[tuple[str, Language]]) -> Imported:
    """With languages as `ImportOptions.languages` gives them."""
    chosen: dict[str, Language] = {}
    for name, language in sorted(languages, key=lambda each: bool(each[0])):
        alike = [each for each, own in imported.languages.items() if same_script(own, language)]
        if name and name not in imported.names:
            names = ", ".join(imported.names) or "none"
            raise InputError(f"There is no translation “{name}”; the translations are: {names}.")
        if not name and not alike:
            raise InputError(
                f"No translation is written in the script of {profile(language).name}."
            )
        chosen |= dict.fromkeys([name] if name else alike, language)
    imported = imported.with_each(lambda x: replace(x, language=chosen.get(x.name, x.language)))
    return replace(imported, unsure=tuple(name for name in imported.unsure if name not in chosen))


def _finished(chapters: list[Chapter], marks: Marks) -> list[Chapter]:
    """With their notes and locators in place, without repeats, and each with its own title."""
    unique: dict[Document, Chapter] = {}
    for each in chapters:
        unique.setdefault(document_with_apparatus(each.document, marks), each)
    titles = distinct(document.title for document in unique)
    return [
        replace(each, document=replace(document, title=title))
        for (document, each), title in zip(unique.items(), titles, strict=True)
    ]


def _set_aside_as_read_me(file: InputFile) -> bool:
    if not file.takes_out(Aside.MATTER) or file.options.source in (file.path.name, file.path.stem):
        return False
    text = ""
    if file.path.suffix.lower() in (".txt", ".md", ""):
        with suppress(InputError):
            if is_read_me(file.path) or len(file.data) < _LARGEST_READ_ME:
                text = InputFile(file.path, file.options).text()
    if not is_read_me(file.path, text):
        return False
    file.note("left out, since it is about the other files.")
    file.set_aside(Aside.MATTER, text)
    return True


def read_prose(path: Path, options: ImportOptions = GUESS) -> str:
    """The cleaned text of a file in any format, a paragraph a line, without its footnotes."""
    file = InputFile(path, replace(options, layout="prose"))
    parts = (clean_prose(_as_prose(part), file) for part in read_parts(file))
    return file.marks.place("\n".join(part.text for part in parts)).text


def _is_column(wanted: str | None, findings: Findings) -> bool:
    labels = {label.casefold() for label in findings.columns}
    numbered = bool(labels) and wanted in [str(at + 1) for at in range(len(labels))]
    return numbered or (wanted or "").casefold() in labels


def _check_columns(options: ImportOptions, findings: Findings, has_texts: bool) -> None:
    source = [] if has_texts or options.source in (None, NONE) else [options.source]
    for wanted in (*source, *options.skip_columns, *options.keep_columns):
        if not _is_column(wanted, findings):
            labels = ", ".join(findings.columns) or "none"
            raise InputError(f"There is no column “{wanted}”; the columns are: {labels}.")


def _as_prose(part: Part) -> Prose:
    if isinstance(part, Prose):
        return part
    cells = (cell for row in part.rows for cell in row if cell)
    return Prose("\n".join(cells), part.footnotes)


def _gather(file: InputFile, stem: str, progress: Progress, found: _Gathered, alone: bool) -> None:
    refuse_export(file)
    parts = without_stray_sheets(read_parts(file, whole=False), file)
    if file.options.layout in ("prose", "alternating"):
        parts = [_as_prose(part) for part in parts]
    elif not alone and len(parts) == 1 and isinstance(parts[0], Table):
        parts = [_only_column(parts[0], file) or parts[0]]
    before = len(found.chapters) + len(found.texts)
    pages = Pages(file.marks)
    for number, (part, share) in enumerate(steps(parts, progress), 1):
        file.progress = share
        file.progress(0)
        section = (part.title or f"{stem} ({number})") if len(parts) > 1 else ""
        own = part.title if isinstance(part, Prose) or part.from_file_names else ""
        title = section or file.options.title
        if isinstance(part, Table):
            file.findings.record("layout", "table")
            _add_table(part, file, title or own or stem, found)
            continue
        prose = clean_prose(part, file)
        prose = replace(prose, text=pages.opened(prose.text) if len(parts) > 1 else prose.text)
        if not (words := unmarked(prose.text).strip()):
            continue
        one_text = file.options.layout == "prose"
        if table := None if one_text else alternating_table(prose.text, file):
            file.findings.record("layout", "alternating")
            file.note("read as a source and its translation in alternating paragraphs.")
            file.progress = portion(file.progress, 0.8, 1)
            title = title or table.title or own or stem
            _add_table(replace(table, footnotes=prose.footnotes), file, title, found)
        else:
            file.findings.record("layout", "prose")
            prose = replace(prose, text=with_one_title(prose.text, file))
            found.texts.append(Text(file.path, prose, detect_language(words), section, file.credit))
    if len(found.chapters) + len(found.texts) == before:
        raise file.error("there is no text in it.")


def _only_column(table: Table, file: InputFile) -> Prose | None:
    """A table's text, if it is one column, with the other language in another file."""
    options = file.options
    if table.header or options.layout or options.chapter_column:
        return None
    grid = regular(table, file)
    texts = [cells for cells in grid.columns if any(map(has_words, cells))]
    named = any(role_of(label) in (Role.CHAPTER, Role.BOOK) for label in grid.header)
    if len(texts) != 1 or named or grid.find(options.source or NONE) is not None:
        return None
    column = (grid.marked or grid.columns)[grid.columns.index(texts[0])]
    return Prose("\n".join(column), table.footnotes)


def _add_table(table: Table, file: InputFile, title: str, found: _Gathered) -> None:
    grid = regular(table, file)
    refuse_table(table, grid, file)
    labels = map(grid.label, range(len(grid.columns)))
    file.findings.columns = list(dict.fromkeys([*file.findings.columns, *labels]))
    documents = list(documents_of(grid, file, title, table.source))
    for document in _with_footnotes(documents, table.footnotes):
        found.chapters.append(Chapter(document, (file.path,) * (1 + len(document.translations))))


def _with_footnotes(documents: list[Document], footnotes: tuple[str, ...]) -> list[Document]:
    if not footnotes or not documents:
        return documents
    if not documents[-1].translations:
        return [*documents[:-1], replace(documents[-1], footnotes=footnotes)]
    *others, last = documents[-1].translations
    translations = (*others, replace(last, footnotes=footnotes))
    return [*documents[:-1], replace(documents[-1], translations=translations)]


def renamed(imported: Imported, names: Sequence[str]) -> Imported:
    """With the translations' names replaced in order. An empty name keeps the old one."""
    guessed = imported.names
    if len(names) > len(guessed):
        raise InputError(f"{len(names)} names were given for {len(guessed)} translation(s).")
    new = {old: name.strip() for old, name in zip(guessed, names, strict=False) if name.strip()}

    imported = imported.with_each(lambda each: replace(each, name=new.get(each.name, each.name)))
    for document in imported.documents:
        if len({each.name for each in document.translations}) < len(document.translations):
            raise InputError(f"Two translations of “{document.title}” would have the same name.")
    return imported
