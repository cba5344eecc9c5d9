"""What a file says of one pair, in the same shape whatever its format."""

from dataclasses import dataclass
from unicodedata import normalize

from duiyi.core.errors import InputError
from duiyi.core.formats.reading import InputFile
from duiyi.core.languages import fold
from duiyi.core.model import Kind, Language, Passage, Status

_STATUSES = {
    Status.ACCEPTED: "accepted accept approved ok yes true 采纳 已采纳",
    Status.REJECTED: "rejected reject deprecated no false 否决 已否决",
    Status.FLAGGED: "flagged flag ? 存疑",
    Status.UNDECIDED: "undecided proposed 未定",
}
_KINDS = {
    Kind.PERSON: "person people 人名 人物",
    Kind.PLACE: "place places 地名",
    Kind.OFFICE: "office offices 官名 官职",
    Kind.CONCEPT: "concept concepts 概念",
}


@dataclass(frozen=True, slots=True)
class Record:
    """What is empty was not said. `place` is for messages: "row 3".

    A term's records that have one `sense` label belong together. `note` may hold the term's note
    and then the sense's, unless the format has a `term_note` and is not `tabular`. `remarks` are
    the parts of a comment that does not say what each is. A pair is `vouched` for by a list that
    has no statuses.
    """

    place: str
    term: str
    equivalent: str = ""
    language: Language | None = None
    status: Status | None = None
    vouched: bool = False
    preferred: bool = False
    reading: str = ""
    kind: Kind | None = None
    term_note: str | None = None
    names: tuple[str, ...] = ()
    see_also: tuple[str, ...] = ()
    sense: str = ""
    sense_reading: str = ""
    part_of_speech: str = ""
    definition: str = ""
    note: str = ""
    remarks: tuple[str, ...] = ()
    citations: tuple[Passage, ...] = ()
    tabular: bool = False


def fault(file: InputFile, place: str, cause: str) -> InputError:
    return InputError(" ".join(f"{file.path}, {place}: {cause}".split()))


def known_kind(word: str) -> Kind | None:
    word = _plain(word)
    return next((kind for kind, words in _KINDS.items() if word in words.split()), None)


def kind_of(word: str, file: InputFile, place: str) -> Kind | None:
    kind = known_kind(word)
    if word.strip() and not kind:
        raise fault(file, place, f"“{word[:40]}” is not a kind; write {_choices(Kind)}.")
    return kind


def status_of(word: str, file: InputFile, place: str) -> Status | None:
    plain = _plain(word)
    status = next((one for one, words in _STATUSES.items() if plain in words.split()), None)
    if plain and not status:
        raise fault(file, place, f"“{word[:40]}” is not a status; write {_choices(Status)}.")
    return status


def _plain(word: str) -> str:
    return fold(normalize("NFKC", word).strip(". \n").lower())


def _choices(values: type[Kind | Status]) -> str:
    *others, last = values
    return f"{', '.join(others)} or {last}"
