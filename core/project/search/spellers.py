"""How each translator spells names, and so how the names in a query are to be read."""

from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np

from duiyi.core.languages import HYPHENS, WordClass
from duiyi.core.model import Translation
from duiyi.core.project.search.strand import Hits, Piece
from duiyi.core.romanisation import (
    USUAL,
    Orthography,
    Readings,
    combined,
    learn_orthography,
    systems_for,
)


class Spellers:
    def __init__(self, translations: Sequence[Piece], readings: Readings) -> None:
        parts: defaultdict[tuple[str, str], list[tuple[str, Translation]]] = defaultdict(list)
        for piece in translations:
            if one := piece.translation:
                parts[one.name, one.language].append((piece.document.source, one))
        self._found = {whose: learn_orthography(own, readings) for whose, own in parts.items()}
        languages = {piece.language for piece in translations}
        self._titles = frozenset[str]().union(*(one.words(WordClass.PERSON) for one in languages))

    def of(self, piece: Piece) -> Orthography:
        """A translator's notes are spelt as his text is."""
        one = piece.translation
        return self._found[one.name, one.language] if one else USUAL

    def reading(self, query: str, as_typed: Hits, find: Callable[[str], Hits]) -> Orthography:
        """As those translators mean it who write it so, lest every King be taken for 荊."""
        # Nor is "sing" taken for 星 in a text that has "singing".
        hits = find(f"{query}*") if query.islower() and not len(as_typed) else as_typed
        if not len(hits):
            name = " ".join(word for word in query.split() if word.lower() not in self._titles)
            return systems_for(name, [USUAL, *self._found.values()])
        strand, named = hits.strand, self.names_among(hits)
        numbers = np.unique(strand.pieces_at(named.spans[:, 0])).tolist()
        return combined(USUAL, *(self.of(strand.pieces[number]) for number in numbers))

    def names_among(self, hits: Hits, as_typed: Hits | None = None) -> Hits:
        """Without the ordinary words that an old spelling fits, unless those were asked for."""
        if all(one == USUAL for one in self._found.values()):
            return hits
        kept = np.isin(hits.spans[:, 0], as_typed.spans[:, 0] if as_typed else [])
        for number in np.flatnonzero(~kept).tolist():
            piece, (start, end) = hits[number]
            hyphenated = piece.text.endswith(tuple(HYPHENS), 0, start)
            kept[number] = hyphenated or self.of(piece).may_be_name(piece.text[start:end])
        return Hits(hits.strand, hits.spans[kept])
