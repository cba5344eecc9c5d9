"""Which source each translation belongs to, where the two sides' chapters may differ."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from statistics import median

from duiyi.core.formats.reading import Findings, Marks, Prose
from duiyi.core.importing import names
from duiyi.core.importing.chapters import names_chapter
from duiyi.core.importing.pairing.chapter_match import by_content
from duiyi.core.importing.pairing.dividing import covered, divided, fits
from duiyi.core.importing.pairing.evidence import Target, usual_length
from duiyi.core.importing.pairing.file_text import Text
from duiyi.core.progress import Progress, no_progress, portion, steps

Owners = dict[Text, Text | None]
# A text this many times as long as its counterpart calls for may hold further chapters.
_OVERLONG = 1.3
_MOST = 5
"""Even with its notes, a translation is not so many times its usual length."""
_TRIED = 4
_LONGEST_CHAPTER = 30_000
"""In characters: twice the longest of the Shi Ji."""


@dataclass
class Pairing:
    """`sources` may be divided further as the work goes."""

    sources: list[Text]
    marks: Marks
    notes: list[str]
    findings: Findings

    def owners(self, others: list[Text], progress: Progress) -> Owners:
        """The translations, divided or joined to suit the sources, each with its own or None."""
        books: dict[Path, list[Text]] = {}
        for text in others:
            books.setdefault(text.path, []).append(text)
        if len(self.sources) == 1 and others:
            return self._of_undivided(books, progress)
        return self._of_chapters(list(books.values()), progress)

    def _of_undivided(self, files: dict[Path, list[Text]], progress: Progress) -> Owners:
        """A source without headings takes the chapters of its translation."""
        (source,) = self.sources
        books = _with_instalments_joined(list(files.values()), source)
        book = max(books, key=len)
        headed = all(names_chapter(each.label) for each in book[1:])
        if (
            len(book) > 1
            and not (names_chapter(source.label) or _own_number(source, book))
            and (headed or len(source.words) >= _LONGEST_CHAPTER)
            and self._divide(source, book, portion(progress, 0, 0.5))
        ):
            return self._of_chapters(books, portion(progress, 0.5, 1))
        return self._of_one_source(books)

    def _of_chapters(self, books: list[list[Text]], progress: Progress) -> Owners:
        if not self.sources:
            return {text: None for book in books for text in book}
        found = self._matched(books)
        lumps = _lumps(max(found, key=len, default={}))
        if sum(
            self._divide(*each, share) for each, share in steps(lumps, portion(progress, 0, 0.2))
        ):
            found = self._matched(books)
        served = {(text.series, owner) for each in found for text, owner in each.items()}
        unplaced = [
            text for each in found for text in each if _is_unplaced(text, each[text], served)
        ]
        # Most such files are one chapter each, which is quicker to find than to try them all.
        single = {
            text: source
            for text, source in self._evident(unplaced).items()
            if fits(text.words, text, [source]) and _translates(text, source)
        }
        owners: Owners = {}
        for each, share in steps(found, portion(progress, 0.2, 1)):
            placed = {text: single.get(text, owner) for text, owner in each.items()}
            owners |= self._fitted(placed, served, share)
        return owners

    def _evident(self, texts: list[Text]) -> dict[Text, Text]:
        if not texts:
            return {}
        translations = [(text.words, text.language) for text in texts]
        found = by_content(translations, [source.words for source in self.sources], no_progress)
        return {x: self.sources[at] for x, at in zip(texts, found, strict=True) if at is not None}

    def _matched(self, books: list[list[Text]]) -> list[Owners]:
        labels = [source.label for source in self.sources]
        named = (self._by_name(book, labels) for book in books)
        return [self._of_book(each) if len(each) > 1 else each for each in named]

    def _divide(self, source: Text, chapters: list[Text], progress: Progress) -> bool:
        whole = "".join(each.words for each in chapters)
        if not fits(whole, chapters[0], [source]):
            return False
        if not (pieces := divided(source, chapters, True, self.marks, progress)):
            return False
        first, *others = _pieces(source, pieces, chapters)
        at = self.sources.index(source)
        self.sources[at : at + 1] = [
            replace(first, section=source.section or first.section),
            *others,
        ]
        self.notes.append(
            f"{source.path.name}: divided at the chapters of {chapters[0].path.name}."
        )
        return True

    def _of_one_source(self, books: list[list[Text]]) -> Owners:
        (source,) = self.sources
        owners: Owners = {}
        for book in books:
            own = _own_number(source, book) or _own_sections(source, book)
            if own:
                owners[_joined(own)] = source
                owners |= {text: None for text in book if text not in own}
            else:
                text = replace(_joined(book), section="")
                named = names.title_for(text.label, text.words, [source.label]) is not None
                owners[text] = source if named else None
        # Names need not agree, unless they number a series in which another file does agree.
        served = {text.series for text, owner in owners.items() if owner}
        return {text: owner if text.series in served else source for text, owner in owners.items()}

    def _by_name(self, book: list[Text], labels: list[str]) -> Owners:
        owners: Owners = {}
        for text in book:
            # Chapters may each have a folder, in which the files' names repeat.
            near = [source for source in self.sources if source.folder == text.folder]
            found = names.title_for(text.label, text.words, labels)
            named = None if found is None else self.sources[found]
            owners[text] = near[0] if len(near) == 1 and not text.section else named
        return owners

    def _of_book(self, named: Owners) -> Owners:
        """By number or title, or else by order, unless the content says otherwise."""
        book, sources = list(named), self.sources
        if list(named.values()) == sources:
            return named
        beside = [
            each
            for each in sources
            if each.path.absolute().parent == book[0].path.absolute().parent
        ]
        if (
            len(beside) == 1
            and not beside[0].section
            and len({each.folder for each in sources}) > 1
        ):
            return {replace(_joined(book), section=""): beside[0]}
        evident, guesses = self._evident(book), [named]
        if len(book) == len(sources):
            complete = len(set(named.values()) - {None}) == len(book)
            guesses.insert(complete, dict(zip(book, sources, strict=True)))
        guess = next((each for each in guesses if _is_borne_out(each, evident)), {})
        owners: Owners = {text: guess.get(text) or evident.get(text) for text in book}
        owners = _by_trial(_in_order(owners, sources), sources)
        if not any(owners.values()) and not any(names_chapter(text.label) for text in book):
            # Its headings say nothing, so it is left to be divided by alignment.
            whole = replace(_joined(book), section="")
            return {whole: None} if fits(whole.words, whole, sources) else owners
        return owners

    def _fitted(
        self, owners: Owners, served: set[tuple[object, Text | None]], progress: Progress
    ) -> Owners:
        """Where one side lacks a heading, the other's chapters still stand."""
        ratios = [
            len(text.words) / usual_length(owner.words, text.language)
            for text, owner in owners.items()
            if owner
        ]
        usual = median(ratios) if len(ratios) > 2 else 1
        fitted: Owners = {}
        for (text, owner), share in steps(
            list(_with_strays_joined(owners, usual).items()), progress
        ):
            free = [each for each in self.sources if (text.series, each) not in served]
            if owner and len(text.words) > _OVERLONG * usual * usual_length(
                owner.words, text.language
            ):
                following = self.sources[self.sources.index(owner) + 1 :]
                stop = next((at for at, each in enumerate(following) if each not in free), None)
                candidates = [owner, *following[:stop]]
            else:
                candidates = free if _is_unplaced(text, owner, served) else []
            fitted |= (
                self._spread(text, owner, candidates, share)
                if len(candidates) > 1
                else {text: owner}
            )
        return fitted

    def _spread(
        self, text: Text, owner: Text | None, candidates: list[Text], progress: Progress
    ) -> Owners:
        chapters = covered(text, candidates, portion(progress, 0, 0.2))
        if owner and owner not in chapters:
            return {text: owner}
        usual = sum(usual_length(each.words, text.language) for each in chapters)
        if not owner and len(text.words) > _MOST * usual:
            chapters = []
        if len(chapters) == 1:
            return {text: chapters[0]}
        if chapters and (
            pieces := divided(text, chapters, False, self.marks, portion(progress, 0.2, 1))
        ):
            self.notes.append(f"{text.path.name}: divided at the source's chapters, by alignment.")
            return dict(zip(_pieces(text, pieces, chapters), chapters, strict=True))
        if not owner and candidates[0].section:
            self.findings.warnings.append(
                f"{text.path.name}: it has no headings, and could not be divided at the source's "
                "chapters. Put a line such as “Chapter 7” above each, or choose its chapter."
            )
        return {text: owner}


def _with_instalments_joined(books: list[list[Text]], source: Text) -> list[list[Text]]:
    """Numbered files are one book if the first translates the opening and the last the end."""
    series: dict[object, list[list[Text]]] = {}
    for book in books:
        numbered = len(book) == 1 and names.numbers_in(book[0].label)
        series.setdefault(book[0].series if numbered else book[0], []).append(book)
    joined = []
    for own in series.values():
        texts = sorted((book[0] for book in own), key=lambda each: names.natural_order(each.label))
        joined += [texts] if len(own) > 1 and _span(texts, source) else own
    return joined


def _span(texts: list[Text], source: Text) -> bool:
    size = len(source.words) // (2 * len(texts))
    ends = source.words[:size], source.words[-size:]
    targets = (Target(each.words, each.language) for each in (texts[0], texts[-1]))
    found = [bool(target.verdict(end).translates) for target in targets for end in ends]
    return found == [True, False, False, True]


def _lumps(owners: Owners) -> list[tuple[Text, list[Text]]]:
    """Chapters of the source that run on into the next, with the sections that translate them."""
    runs: dict[Text, list[Text]] = {}
    last = None
    for text, owner in owners.items():
        if last := owner or last:
            runs.setdefault(last, []).append(text)
    # Where most chapters have several sections, those are not chapters.
    if len(runs) < 2 or 2 * len(runs) <= len(owners):
        return []
    lumps = (
        (source, [first, *(each for each in others if _is_chapter_of(each, source))])
        for source, (first, *others) in runs.items()
        if source.section
    )
    return [(source, own) for source, own in lumps if len(own) > 1]


def _is_chapter_of(text: Text, source: Text) -> bool:
    return not _own_number(source, [text]) and _translates(text, source)


def _translates(text: Text, source: Text) -> bool:
    return bool(Target(text.words, text.language).verdict(source.words).translates)


def _is_unplaced(text: Text, owner: Text | None, served: set[tuple[object, Text | None]]) -> bool:
    """A whole file with no source, but not 08.en.txt beside a 07.en.txt that has found its own."""
    if owner or text.section:
        return False
    return not any(series == text.series and found for series, found in served)


def _own_number(source: Text, book: list[Text]) -> list[Text]:
    number = names.numbers_in(source.label)
    return [text for text in book if number and names.numbers_in(text.section) == number]


def _own_sections(source: Text, book: list[Text]) -> list[Text]:
    """Of a book that is far too long for the source, the sections that translate it."""
    length = sum(len(text.words) for text in book)
    if len(book) < 2 or length < 2 * usual_length(source.words, book[0].language):
        return []
    return [each for each in book if _translates(each, source)]


def _is_borne_out(guess: Owners, evident: dict[Text, Text]) -> bool:
    """Selections are often numbered afresh."""
    agrees = [guess[text] is source for text, source in evident.items() if guess[text]]
    return 2 * sum(agrees) >= len(agrees)


def _in_order(owners: Owners, sources: list[Text]) -> Owners:
    """Between two that are placed, as many sections as chapters go together in order."""
    book, places = list(owners), {source: at for at, source in enumerate(sources)}
    placed = [(at, places[owner]) for at, owner in enumerate(owners.values()) if owner]
    for (first, start), (last, end) in pairwise([(-1, -1), *placed, (len(book), len(sources))]):
        if placed and last - first == end - start:
            owners.update(zip(book[first + 1 : last], sources[start + 1 : end], strict=True))
    return owners


def _by_trial(owners: Owners, sources: list[Text]) -> Owners:
    """A section that no name places is tried against the last chapter placed and the next few."""
    at = 0
    for text, owner in owners.items():
        if not owner:
            target = Target(text.words, text.language)
            near = (x for x in sources[at : at + _TRIED] if target.verdict(x.words).translates)
            owners[text] = owner = next(near, None)
        at = sources.index(owner) if owner else at
    return owners


def _with_strays_joined(owners: Owners, usual: float) -> Owners:
    """Sections of one chapter as one, with any that follow for which it has room."""
    groups: dict[Text, list[Text]] = {}
    strays: list[Text] = []
    last = None
    for text, owner in owners.items():
        if not owner and last:
            length = sum(len(each.words) for each in [*groups[last], text])
            owner = (
                last
                if length < _OVERLONG * usual * usual_length(last.words, text.language)
                else None
            )
        (groups.setdefault(owner, []) if owner else strays).append(text)
        last = owner
    joined: Owners = {_joined(own): owner for owner, own in groups.items()}
    return joined | dict.fromkeys(strays)


def _joined(sections: list[Text]) -> Text:
    if len(sections) == 1:
        return sections[0]
    body = "\n".join(section.prose.text for section in sections)
    footnotes = tuple(note for section in sections for note in section.prose.footnotes)
    longest = max(sections, key=lambda section: len(section.words))
    return replace(sections[0], prose=Prose(body, footnotes), language=longest.language)


def _pieces(text: Text, pieces: list[str], chapters: Sequence[Text]) -> list[Text]:
    """Notes that have no place stay with the last."""
    return [
        replace(
            text,
            prose=Prose(piece, text.prose.footnotes * (chapter is chapters[-1])),
            section=chapter.label,
        )
        for piece, chapter in zip(pieces, chapters, strict=True)
    ]
