"""The plain data that every layer shares. Offsets count code points, and spans are half-open."""

import re
from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum

Span = tuple[int, int]
Pair = tuple[str, str]
"""A term and one equivalent."""


class Language(StrEnum):
    """An ISO 639 code. Any other is a language too: `Language("ru")`."""

    ENGLISH = "en"
    CHINESE = "zh"
    JAPANESE = "ja"
    FRENCH = "fr"
    GERMAN = "de"
    OTHER = "und"
    """One with spaces that nobody has named."""

    @classmethod
    def _missing_(cls, value: object) -> "Language | None":
        if not isinstance(value, str) or not re.fullmatch("[a-z]{2,3}", value):
            return None
        member = str.__new__(cls, value)
        member._name_, member._value_ = value.upper(), value
        # Kept, so that `is` compares it as it does the members above.
        cls._value2member_map_.setdefault(value, member)
        return cls(value)


class Kind(StrEnum):
    PERSON = "person"
    PLACE = "place"
    OFFICE = "office"
    CONCEPT = "concept"


NAMES = frozenset({Kind.PERSON, Kind.PLACE})


class Status(StrEnum):
    UNDECIDED = "undecided"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    FLAGGED = "flagged"


class Romanisation(StrEnum):
    PINYIN = "pinyin"
    WADE_GILES = "wade-giles"
    EFEO = "efeo"
    LESSING_WILHELM = "lessing-wilhelm"
    LEGGE = "legge"
    LEGGE_1861 = "legge-1861"
    SACRED_BOOKS = "sacred-books"
    PALLADIUS = "palladius"
    OWN = "own"
    """A translator's spelling that no table has."""


USUAL_SYSTEMS = (Romanisation.PINYIN, Romanisation.WADE_GILES)
"""Those in which readings are shown, and which a text is taken to use until it shows otherwise."""


class Reason(StrEnum):
    """Why a candidate ranks where it does, as codes that the window words and translates."""

    COOCCURS = "cooccurs"
    READING = "reading"
    DICTIONARY = "dictionary"
    WORD_ALIGNMENT = "word-alignment"
    POSITION = "position"
    TITLE_PATTERN = "title-pattern"
    OTHER_TRANSLATION = "other-translation"
    SHARED_CHARACTERS = "shared-characters"
    COLLOCATION = "collocation"
    ACCEPTED_BEFORE = "accepted-before"
    REJECTED_BEFORE = "rejected-before"
    BRACKETS = "brackets"
    KEY_WORD = "key-word"
    MANY_PAGES = "many-pages"
    SIMILAR_CONTEXTS = "similar-contexts"


class NoteKind(StrEnum):
    COMMENTARY = "commentary"
    FOOTNOTE = "footnote"
    OWN = "own"
    """Written by a reader, and no part of the edition."""


class LocatorKind(StrEnum):
    PAGE = "page"
    FOLIO = "folio"
    VERSE = "verse"
    PARAGRAPH = "paragraph"


@dataclass(frozen=True, slots=True)
class Note:
    """Words beside a text. `span` is empty where a mark stood, and None if its place is unknown.

    `author` names the commentator or the reader, and `label` is the mark as it was printed.
    """

    text: str
    span: Span | None = None
    kind: NoteKind = NoteKind.FOOTNOTE
    author: str = ""
    label: str = ""


@dataclass(frozen=True, slots=True)
class Locator:
    """The page, or the like, that starts at `offset`. `series` names the edition that counts so."""

    offset: int
    label: str
    kind: LocatorKind = LocatorKind.PAGE
    series: str = ""


@dataclass(frozen=True, slots=True)
class Link:
    """Source sentences and the sentences that translate them. Either span may be empty."""

    source: Span
    target: Span
    score: float = 1.0
    confirmed: bool = False


@dataclass(frozen=True, slots=True)
class Translation:
    """One translator's text of one document.

    `anchors` are rising (source offset, target offset) points that no link may cross, such as the
    starts of a table's rows. Once aligned, `links` tile both texts: in order, with no gap, white
    space going with the sentence before it. Notes and locators are as for a document.
    """

    name: str
    text: str
    language: Language = Language.ENGLISH
    anchors: tuple[tuple[int, int], ...] = ()
    links: tuple[Link, ...] = ()
    footnotes: tuple[str, ...] = ()
    credit: str = ""
    notes: tuple[Note, ...] = ()
    locators: tuple[Locator, ...] = ()


@dataclass(frozen=True, slots=True)
class Document:
    """A chapter. Translations with one name, in any document, are the same translator's.

    `footnotes` lists the text of all the edition's notes. `notes` has those of which more is known.
    """

    title: str
    source: str
    translations: tuple[Translation, ...] = ()
    book: str = ""
    credit: str = ""
    footnotes: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    locators: tuple[Locator, ...] = ()


def bare_footnotes(text: Document | Translation) -> list[str]:
    """Those of which only the words are known."""
    return list((Counter(text.footnotes) - Counter(note.text for note in text.notes)).elements())


@dataclass(frozen=True, slots=True)
class Term:
    """`frequency` counts free occurrences; `nested` those inside a longer term (王 in 項王)."""

    text: str
    kind: Kind = Kind.CONCEPT
    frequency: int = 0
    nested: int = 0
    score: float = 0.0

    @property
    def absent(self) -> bool:
        return self.frequency + self.nested == 0


@dataclass(frozen=True, slots=True)
class Evidence:
    """One occurrence of a term, and the words that render it there.

    `document` is an index into the documents that the algorithm was given. `rank` is its place in
    the line for that occurrence: 0 has it, the higher ones wait, and -1 had it but was rejected.
    """

    document: int
    source: Span
    target: Span
    nested: bool = False
    rank: int = 0


UNLIKELY = 99
"""The rank of evidence that only shows where a candidate was seen, and waits in no line."""


@dataclass(frozen=True, slots=True)
class Snippet:
    """Evidence from outside the project's texts: a few words of a page or a corpus."""

    origin: str
    text: str
    marks: tuple[Span, ...] = ()


@dataclass(frozen=True, slots=True)
class Equivalent:
    """A candidate rendering of a term in one translation (`translation` is empty if mined).

    `contexts` are source patterns typical of this rendering, such as "卒。". A romanised name has
    its `romanisation` and a `name_key` that its spellings in all systems share. `level` is the
    graded lexicon's, from 1 to 4, or 0 under other methods. `evidence` has the occurrences that it
    renders, which `count` counts, and `reserves` those where it is not first in line.
    """

    text: str
    translation: str = ""
    score: float = 0.0
    count: int = 0
    proposed: bool = False
    reasons: tuple[Reason, ...] = ()
    evidence: tuple[Evidence, ...] = ()
    snippets: tuple[Snippet, ...] = ()
    variants: tuple[str, ...] = ()
    contexts: tuple[str, ...] = ()
    romanisation: Romanisation | None = None
    name_key: str = ""
    level: int = 0
    reserves: tuple[Evidence, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """A term and its candidates, best first."""

    term: Term
    equivalents: tuple[Equivalent, ...] = ()


@dataclass(frozen=True, slots=True)
class Knowledge:
    """What the user has told us, which the algorithms may build on.

    `readings` pairs a word with its pinyin, a syllable a character: ("單于", "chan2 yu2").
    `reference` is unaligned English. A `confirmed` pair was vouched for at some occurrence.
    `attested` pairs are those of the user's dictionaries that the translations bear out, and are
    trusted less than `glossary`.
    """

    accepted: tuple[Pair, ...] = ()
    rejected: tuple[Pair, ...] = ()
    glossary: tuple[Pair, ...] = ()
    readings: tuple[tuple[str, str], ...] = ()
    reference: tuple[str, ...] = ()
    confirmed: tuple[Pair, ...] = ()
    attested: tuple[Pair, ...] = ()


NO_KNOWLEDGE = Knowledge()


@dataclass(frozen=True, slots=True)
class Passage:
    """A link's two sides with marks to highlight, counted from the start of each side.

    `offset` is where `source` starts in the document titled `document`. The later fields follow
    from that place: how each side is cited ("¶ 3, p. 12") and credited, and what stood around the
    source in that `edition` of the project, by which it is found again.
    """

    document: str
    translation: str
    source: str
    target: str
    source_marks: tuple[Span, ...] = ()
    target_marks: tuple[Span, ...] = ()
    offset: int = 0
    book: str = field(default="", compare=False)
    source_place: str = field(default="", compare=False)
    target_place: str = field(default="", compare=False)
    source_credit: str = field(default="", compare=False)
    target_credit: str = field(default="", compare=False)
    before: str = field(default="", compare=False)
    after: str = field(default="", compare=False)
    edition: int | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Decision:
    """A person's verdict on a pair. `time` is ISO 8601 in UTC.

    It holds for all spellings that have the equivalent's key in `language`, or, if it stands
    `apart`, for just this one.
    """

    term: str
    equivalent: str
    status: Status
    author: str = ""
    time: str = ""
    language: Language = Language.ENGLISH
    apart: bool = False


@dataclass(frozen=True, slots=True)
class Rendering:
    """An equivalent as the glossary gives it. `usage` pairs each translator with a count."""

    text: str
    language: Language = Language.ENGLISH
    status: Status = Status.ACCEPTED
    usage: tuple[tuple[str, int], ...] = ()
    preferred: bool = False


@dataclass(frozen=True, slots=True)
class Sense:
    """One meaning of a term. Equivalents that nobody has grouped share an unlabelled sense.

    `reading` is empty unless a person gave the sense one of its own. Its citations are examples
    that Duiyi picked, unless they are `chosen`.
    """

    renderings: tuple[Rendering, ...]
    part_of_speech: str = ""
    definition: str = ""
    note: str = ""
    citations: tuple[Passage, ...] = ()
    reading: str = ""
    chosen: bool = field(default=False, compare=False)


@dataclass(frozen=True, slots=True)
class GlossaryEntry:
    """A headword. `reading` is pinyin with tone marks; `language` is the headword's tag.

    `names` are the other names of the same person or place.
    """

    term: str
    reading: str
    kind: Kind
    senses: tuple[Sense, ...]
    note: str = ""
    language: str = "lzh"
    names: tuple[str, ...] = ()
    see_also: tuple[str, ...] = ()
