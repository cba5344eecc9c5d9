"""The corpora of `$DUIYI_DATA/names`, in which people labelled every person, place and office."""

from collections.abc import Container, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.corpora.tables import data_folder, read_gold, read_rows
from benchmarks.corpora.terms import Corpus
from duiyi.core.align.sentences import align_documents
from duiyi.core.importing import read_documents
from duiyi.core.model import Document, Kind


def named_corpora() -> Iterator[tuple[Corpus, dict[str, str]]]:
    """Each with the terms that have another label, such as ORG for a state or BOOK."""
    for folder in sorted((data_folder() / "names").glob("*/")):
        text = next(
            path for name in ("corpus.tsv", "source.txt") if (path := folder / name).exists()
        )
        documents = align_documents(read_documents([text]).documents)
        kinds = {term: Kind(kind) for term, kind in read_gold(folder)[1:]}
        other = {row[0]: row[1] for row in read_rows(folder / "other.tsv")[1:]}
        yield Corpus(f"names/{folder.name}", documents, kinds, {}), other


def whole_book(without: Container[str], translations: Container[str]) -> list[Document]:
    """The Shi Ji of `$DUIYI_DATA/scale`, without some rows and with only some translations."""
    header, *rows = read_rows(data_folder() / "scale" / "shiji.tsv")
    columns = [at for at, name in enumerate(header) if not at or name in translations]
    kept = [header, *(row for row in rows if row[0] not in without)]
    with TemporaryDirectory() as folder:
        path = Path(folder, "book.tsv")
        path.write_text("\n".join("\t".join(row[at] for at in columns) for row in kept), "utf-8")
        return align_documents(read_documents([path]).documents)
