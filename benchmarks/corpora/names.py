"""The corpora of `$DUIYI_DATA/names`, in which people labelled every person, place and office."""

from collections.abc import Iterator

from benchmarks.corpora.tables import data_folder, read_gold, read_rows
from benchmarks.corpora.terms import Corpus
from duiyi.core.align.sentences import align_documents
from duiyi.core.importing import read_documents
from duiyi.core.model import Kind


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
