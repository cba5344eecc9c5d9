"""The corpora of `$DUIYI_DATA/terms`, each a corpus.tsv with a gold.tsv."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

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
    if not os.environ.get("DUIYI_DATA"):
        raise SystemExit("Set DUIYI_DATA to the folder of evaluation data.")
    for folder in sorted(Path(os.environ["DUIYI_DATA"], "terms").glob("*/")):
        lines = (folder / "gold.tsv").read_text(encoding="utf-8").splitlines()
        header, *rows = (line.split("\t") for line in lines if line.strip() and line[0] != "#")
        renderings = {
            name: {row[0]: row[at].split("|") for row in rows if any(row[at : at + 1])}
            for at, name in enumerate(header[2:], 2)
        }
        documents = align_documents(read_documents([folder / "corpus.tsv"]).documents)
        yield Corpus(folder.name, documents, {row[0]: Kind(row[1]) for row in rows}, renderings)
