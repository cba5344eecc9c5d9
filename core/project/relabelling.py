"""Saying later what language a translation is in, without the loss of anybody's work."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import (
    ASSUMED_LANGUAGE,
    detect,
    likeliest_language,
    profile,
)
from duiyi.core.model import Decision, Document, Language
from duiyi.core.progress import Progress, each_of, no_progress, portion
from duiyi.core.project.project import Project
from duiyi.core.project.review import Move, move_decisions
from duiyi.core.project.storage import Action, edits, encode_links
from duiyi.core.project.storage.file import read_only_error
from duiyi.core.project.texts import with_links_pinned, with_own_links

_SAMPLED_CHAPTERS, _SAMPLE_LENGTH = 10, 2000


class Mislabelled(NamedTuple):
    name: str
    held: Language
    detected: Language


def mislabelled(project: Project) -> list[Mislabelled]:
    """The translations that are held as English and plainly are not.

    Earlier releases took all letters for English, whereas any other language was chosen.
    """
    found = []
    names = "SELECT DISTINCT name FROM translations WHERE language = ? ORDER BY position"
    for name in project.store.column(names, ASSUMED_LANGUAGE):
        sample = project.store.column(
            "SELECT substr(text, 1, ?) FROM translations WHERE name = ? AND language = ? LIMIT ?",
            *(_SAMPLE_LENGTH, name, ASSUMED_LANGUAGE, _SAMPLED_CHAPTERS),
        )
        language, sure = detect("\n".join(sample))
        if sure and language is not ASSUMED_LANGUAGE:
            found.append(Mislabelled(name, ASSUMED_LANGUAGE, language))
    return found


def relabel(
    project: Project, name: str, language: Language, progress: Progress = no_progress
) -> bool:
    """Give a translator's texts another language, as one step. False if they have it already.

    They are aligned again, around the links that people made. Each decision on their words goes
    with them, and also stays if another translation has those words. Rulings and senses name
    words and not keys, so they need no change. The candidates await the next analysis.
    """
    store = project.store
    if project.read_only:
        raise read_only_error(project.path)
    rows = store.rows("SELECT chapter, language FROM translations WHERE name = ?", name)
    if not rows:
        names = ", ".join(each.name for each in project.texts.translators()) or "none"
        raise ProjectError(f"There is no translation “{name}”; the translations are: {names}.")
    rows = [row for row in rows if row["language"] != language]
    if not rows:
        return False
    corpus = project.texts.corpus([row["chapter"] for row in rows], portion(progress, 0, 0.05))
    links = _links(project, corpus.documents, name, language, portion(progress, 0.05, 0.7))
    seen = project.decisions.by_term()
    old = {Language(row["language"]) for row in rows}
    moving = {
        term: list(_moves(project, term, seen[term], name, old, language))
        for term in each_of(list(seen), portion(progress, 0.7, 0.95))
    }
    with project.history.step(Action.RELABEL, f"{name} → {profile(language).name}") as step:
        if edits.current_edition(store) != corpus.edition or project.decisions.by_term() != seen:
            raise ProjectError("The project changed meanwhile, so this was not saved. Try again.")
        for chapter, own in zip(corpus.chapter_ids, links, strict=True):
            columns = {"chapter": chapter, "name": name, "language": language}
            step.put("translations", columns | {"links": own, "aligned": 1})
        for term, moves in moving.items():
            move_decisions(step, seen[term], moves, language)
    return True


def _links(
    project: Project,
    documents: tuple[Document, ...],
    name: str,
    language: Language,
    progress: Progress,
) -> Iterator[str]:
    """Sentences end elsewhere in the new language, so the aligner's own links no longer hold."""
    from duiyi.core.align.sentences import align_documents

    chosen = []
    for document in documents:
        own = (replace(one, language=language) for one in document.translations if one.name == name)
        chosen.append(replace(document, translations=tuple(own)))
    aligned = align_documents(
        list(map(with_links_pinned, chosen)),
        knowledge=project.knowledge(reference=False),
        progress=progress,
    )
    return (
        encode_links(with_own_links(new.translations[0].links, old.translations[0].links))
        for old, new in zip(chosen, aligned, strict=True)
    )


def _moves(
    project: Project,
    term: str,
    decided: dict[str, Decision],
    name: str,
    old: set[Language],
    new: Language,
) -> Iterator[Move]:
    """Those of a term's decisions that are on the translator's words."""
    peers = {one.name for one in project.texts.translators() if one.language in old} - {name}
    users: dict[str, set[str]] = defaultdict(set)
    for method in project.candidates.methods():
        for found in project.candidates.uncounted(term, method):
            # What was mined is nobody's words, and keeps its language.
            users[found.key].update(dict(found.usage) or [""] * (not found.added))
    written: dict[tuple[str, bool], Counter[str]] = defaultdict(Counter)
    for outcome in project.tallies.of_term(term).outcomes:
        users[outcome.key].add(outcome.occurrence.translation)
        written[outcome.key, outcome.occurrence.translation == name][outcome.text] += 1
    for key, one in decided.items():
        text, rivals = one.equivalent, [one.language, new] if peers else [new, one.language]
        if one.language not in old:
            continue
        if name in users[key] and len(users[key]) > 1:
            sides = (written[key, own] for own in (True, False))
            yield Move(key, *(_as_written(one, side) for side in sides))
        elif name in users[key] or (not users[key] and likeliest_language(text, rivals) is new):
            yield Move(key, text)


def _as_written(decision: Decision, spellings: Counter[str]) -> str:
    """One decision held for general and général, and each language must get its own spelling."""
    text = decision.equivalent
    if decision.apart or any(text.lower() in one.lower() for one in spellings):
        return text
    return next((one for one, _ in spellings.most_common()), text)
