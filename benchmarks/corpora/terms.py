"""The corpora of `$DUIYI_DATA/terms`, each a corpus.tsv with a gold.tsv."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.corpora.tables import data_folder, read_gold
from duiyi.core.align.sentences import align_documents
from duiyi.core.importing import read_documents
from duiyi.core.model import Document, Kind


@dataclass(frozen=True)
class Corpus:
    """`renderings` holds the right equivalents by translation and then by term."""

    name: str
    documents: Sequence[Document]
    kinds: dict[str, Kind]
    renderings: dict[str, dict[str, list[str]]]

    def repeated_terms(self) -> set[str]:
        source = "\n".join(document.source for document in self.documents)
        return {term for term in self.kinds if source.count(term) > 1}


def corpora() -> Iterator[Corpus]:
    return map(read_corpus, sorted((data_folder() / "terms").glob("*/")))


def read_corpus(folder: Path) -> Corpus:
    header, *rows = read_gold(folder)
    renderings = {
        name: {row[0]: row[at].split("|") for row in rows if any(row[at : at + 1])}
        for at, name in enumerate(header[2:], 2)
    }
    documents = align_documents(read_documents([folder / "corpus.tsv"]).documents)
    return Corpus(folder.name, documents, {row[0]: Kind(row[1]) for row in rows}, renderings)
