"""What Mine does on workers. The miners are imported there too, as they are slow to load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from duiyi.core.languages import script_language
from duiyi.core.mine.collecting import Addresses, Folder, MediaWiki, SearXNG, Source
from duiyi.core.mine.regional import LANGUAGE, Settings
from duiyi.core.model import Entry, Equivalent, Language, Pair, Status, Term
from duiyi.core.progress import Progress, portion
from duiyi.core.project import Project
from duiyi.core.project.review import Candidate

_REGIONAL = "mined:regional"


@dataclass(frozen=True, slots=True)
class Outcome:
    """`read` counts pages or files, and is None for what was mined earlier."""

    entries: Sequence[Entry] = ()
    read: int | None = None
    skipped: Sequence[str] = ()
    notes: Sequence[str] = ()
    history: Mapping[Pair, Sequence[float]] = field(default_factory=dict)

    @property
    def queued(self) -> int:
        return sum(bool(entry.equivalents) for entry in self.entries)


@dataclass(frozen=True, slots=True)
class PagesRequest:
    """`source` is folder, addresses, wiki or searxng. Only addresses has several `places`."""

    source: str
    places: Sequence[str]
    terms: Sequence[str]
    language: Language
    method: str
    pages_per_term: int
    contact: str
    refresh: bool
    encoding: str

    def run(self, project: Project, progress: Progress) -> Outcome:
        from duiyi.core.mine.collecting.collect import collect_pages
        from duiyi.core.mine.pages.mining import check_request, mine_terms
        from duiyi.core.network import Network

        check_request(self.terms, self.language, self.method)
        collected = 0.4 if self.source == "folder" else 0.9
        network = Network(self.contact, self.refresh)
        pages, skipped = collect_pages(
            self._source(), self.terms, self.language, portion(progress, 0, collected), network
        )
        # 项羽 must join the project's 項羽, and not become a second term.
        terms = project.lexicon.resolve(self.terms)
        mining = portion(progress, collected, 1)
        entries = mine_terms(pages, terms, self.language, self.method, mining) if pages else []
        project.queue.add_mined(entries, self.method, self.language)
        return Outcome(entries, len(pages), [each.message for each in skipped])

    def _source(self) -> Source:
        if self.source == "addresses":
            return Addresses(tuple(self.places))
        if self.source == "folder":
            return Folder(Path(self.places[0]), self.encoding)
        service = SearXNG if self.source == "searxng" else MediaWiki
        return service(self.places[0], self.pages_per_term)


@dataclass(frozen=True, slots=True)
class RegionalRequest:
    mainland: Path
    taiwan: Path
    terms: Sequence[str] | None
    targets: Sequence[str] | None
    settings: Settings
    encoding: str

    def run(self, project: Project, progress: Progress) -> Outcome:
        from duiyi.core.mine.regional.files import read_corpus
        from duiyi.core.mine.regional.pairing import pair_terms

        mainland, skipped = read_corpus(self.mainland, self.encoding, portion(progress, 0, 0.05))
        taiwan, more = read_corpus(self.taiwan, self.encoding, portion(progress, 0.05, 0.1))
        found = pair_terms(
            mainland, taiwan, self.terms, self.targets, self.settings, portion(progress, 0.1, 1)
        )
        project.queue.add_mined(found.entries, self.settings.run_name, LANGUAGE)
        lines = [line.removeprefix("Skipped: ") for line in skipped + more]
        return Outcome(found.entries, len(mainland + taiwan), lines, found.notes, found.history)


def mined_earlier(project: Project, *, regional: bool) -> Outcome:
    """What the project holds from one of the two miners, whatever the method."""
    found: dict[str, dict[str, Equivalent]] = {}
    for method in project.candidates.methods():
        if method.startswith("mined:") and method.startswith(_REGIONAL) == regional:
            for term in project.queue.summaries(method):
                equivalents = found.setdefault(term.text, {})
                for one in project.candidates.of_term(term.text, method):
                    if not one.added:
                        equivalents.setdefault(one.key, _equivalent(one))
    return Outcome([Entry(Term(term), tuple(each.values())) for term, each in found.items()])


def _equivalent(one: Candidate) -> Equivalent:
    return Equivalent(
        one.text, score=one.score, count=one.count, proposed=one.proposed, snippets=one.snippets
    )


def source_terms(project: Project) -> list[str]:
    """Those of the texts and of the term list, without what was only mined."""
    return [term.text for term in project.queue.summaries() if term.listed or term.extracted]


def accepted_in(language: Language, project: Project) -> list[str]:
    accepted = (text for _, text in project.decisions.pairs(Status.ACCEPTED))
    return [text for text in accepted if script_language(text) is language]


def terms_in_file(path: Path, encoding: str, language: Language) -> list[str]:
    from duiyi.core.formats.reading import with_fallback
    from duiyi.core.importing import read_terms

    return with_fallback(lambda file, options: read_terms(file, options, language), path, encoding)


def addresses_in_file(path: Path) -> list[str]:
    from duiyi.core.mine.collecting.collect import read_addresses

    return list(read_addresses(path).addresses)
