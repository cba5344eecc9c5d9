"""The public files behind "Get the Shi Ji": where each one lies, and what it must contain."""

import codecs
import hashlib
from dataclasses import dataclass
from urllib.parse import quote

from duiyi.resources import resource_rows

SERVER = "https://raw.githubusercontent.com"

# Each part's last chapter, its name, and its folder in the modern translation.
_PARTS = (
    (12, "本紀", "十二本纪"),
    (22, "表", "十表"),
    (30, "書", "八书"),
    (60, "世家", "三十世家"),
    (130, "列傳", "七十列传"),
)


@dataclass(frozen=True, slots=True)
class Repository:
    owner: str
    name: str
    commit: str
    encoding: str = "utf-8"

    @property
    def page(self) -> str:
        return f"https://github.com/{self.owner}/{self.name}"


CHINESE_NOTES = Repository(
    "alexamies", "chinesenotes.com", "de21945c1a01ffc11f262aa984f7659507e8354c"
)
NIUTRANS = Repository("NiuTrans", "Classical-Modern", "4e746ea9fa99c3c0d7051c45397330bef7b0962d")
AOZORA = Repository(
    "aozorahack", "aozorabunko_text", "0984f7dc18a2270bdfd2ff99bf14fd1b3ebb4f65", "cp932"
)


@dataclass(frozen=True, slots=True)
class Credit:
    makers: str
    licence: str
    repository: Repository

    def __str__(self) -> str:
        return f"{self.makers}. {self.licence}. {self.repository.page}"


SOURCE_CREDIT = Credit(
    "Chinese Text Project (ctext.org), through Chinese Notes", "CC BY-SA 3.0", CHINESE_NOTES
)
MODERN_CREDIT = Credit("NiuTrans, Classical-Modern corpus", "MIT licence", NIUTRANS)
ALLEN_CREDIT = Credit(
    "Herbert J. Allen (Royal Asiatic Society, 1894), as adapted by the Chinese Text Project, "
    "through Chinese Notes",
    "CC BY-SA 3.0",
    CHINESE_NOTES,
)
YANAI, YANAI_IN_KANJI = "Yanai", "箭内亙"
YANAI_CREDIT = Credit(
    f"Yanai Watari {YANAI_IN_KANJI} (國譯漢文大成, 1955 reprint), through Aozora Bunko 青空文庫",
    "Public domain",
    AOZORA,
)


@dataclass(frozen=True, slots=True)
class PinnedFile:
    repository: Repository
    path: str
    sha256: str

    @property
    def address(self) -> str:
        origin = self.repository
        return f"{SERVER}/{origin.owner}/{origin.name}/{origin.commit}/{quote(self.path)}"

    @property
    def local_path(self) -> str:
        """Its place in a folder that holds a clone of each repository."""
        return f"{self.repository.name}/{self.path}"

    def verified(self, content: bytes) -> str | None:
        """The text, if `content` is this file. Git and editors on Windows alter line ends."""
        plain = content.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n")
        is_whole = hashlib.sha256(plain).hexdigest() == self.sha256
        return plain.decode(self.repository.encoding) if is_whole else None


@dataclass(frozen=True, slots=True)
class Chapter:
    """`modern` is None for the one chapter that is a table and nothing else."""

    number: int
    part: str
    source: PinnedFile
    modern: PinnedFile | None
    kundoku: PinnedFile | None = None

    @property
    def book(self) -> str:
        return f"史記·{self.part}"

    @property
    def files(self) -> list[PinnedFile]:
        return [file for file in (self.source, self.modern, self.kundoku) if file]


def chapters() -> list[Chapter]:
    """From a table of the number, the source's sum, and each translation's name and sum."""
    return [_chapter(*row) for row in resource_rows("tables", "shiji.tsv")]


def _chapter(
    digits: str,
    source_sum: str,
    folder: str = "",
    modern_sum: str = "",
    card: str = "",
    card_sum: str = "",
) -> Chapter:
    number = int(digits)
    part, shelf = next((part, shelf) for last, part, shelf in _PARTS if number <= last)
    source = PinnedFile(CHINESE_NOTES, f"corpus/shiji/shiji{number:03}.txt", source_sum)
    modern = PinnedFile(NIUTRANS, f"双语数据/史记/{shelf}/{folder}/bitext.txt", modern_sum)
    kundoku = PinnedFile(AOZORA, f"cards/001524/files/{card}/{card}.txt", card_sum)
    return Chapter(number, part, source, modern if folder else None, kundoku if card else None)
