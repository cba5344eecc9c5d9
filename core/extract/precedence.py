"""One rendering to an occurrence, for the methods that weigh each candidate on its own."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from duiyi.core.model import Equivalent, Span


def shared_out(equivalents: Iterable[Equivalent]) -> tuple[Equivalent, ...]:
    """Each occurrence goes to the first that claims it, and the others wait in line."""
    waiting: Counter[tuple[str, int, Span]] = Counter()
    shared = []
    for equivalent in equivalents:
        claims = []
        for one in equivalent.evidence:
            place = equivalent.translation, one.document, one.source
            claims.append(replace(one, rank=waiting[place]) if waiting[place] else one)
            waiting[place] += 1
        won = tuple(one for one in claims if not one.rank)
        reserves = tuple(one for one in claims if one.rank)
        shared.append(replace(equivalent, count=len(won), evidence=won, reserves=reserves))
    return tuple(shared)
