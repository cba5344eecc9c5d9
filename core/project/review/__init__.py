"""Candidates, and what people say of them: of a pair, of one occurrence, and of a whole term.

Every count comes from a `Tally`.
"""

from duiyi.core.project.review.aliases import Alias, suggest_aliases
from duiyi.core.project.review.boundaries import Boundaries, Cut
from duiyi.core.project.review.candidate_codec import Origin, Run
from duiyi.core.project.review.candidates import Candidate, Candidates, Spelling
from duiyi.core.project.review.decisions import Decisions, decided_key, key_among, put_decision
from duiyi.core.project.review.lexicon import (
    Lexicon,
    Related,
    Relation,
    SenseNote,
    TermLink,
    TermNote,
    put_link,
    put_note,
)
from duiyi.core.project.review.publishing import publish
from duiyi.core.project.review.queue import Queue, TermSummary
from duiyi.core.project.review.rulings import (
    Ruling,
    RulingKind,
    Rulings,
)
from duiyi.core.project.review.sharing import written
from duiyi.core.project.review.tally import Outcome, Tallies, Tally
from duiyi.core.project.texts import decode_rendering, encode_rendering

__all__ = [
    "Alias",
    "Boundaries",
    "Candidate",
    "Candidates",
    "Cut",
    "Decisions",
    "Lexicon",
    "Origin",
    "Outcome",
    "Queue",
    "Related",
    "Relation",
    "Ruling",
    "RulingKind",
    "Rulings",
    "Run",
    "SenseNote",
    "Spelling",
    "Tallies",
    "Tally",
    "TermLink",
    "TermNote",
    "TermSummary",
    "decided_key",
    "decode_rendering",
    "encode_rendering",
    "key_among",
    "publish",
    "put_decision",
    "put_link",
    "put_note",
    "suggest_aliases",
    "written",
]
