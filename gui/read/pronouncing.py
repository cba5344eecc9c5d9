"""Readings as they are shown."""

from duiyi.core.model import Romanisation
from duiyi.core.project import Project
from duiyi.core.romanisation import Readings, spell


class Pronouncer:
    """Make it on a worker: the first one loads the tables of readings."""

    def __init__(self, project: Project) -> None:
        self._readings = Readings(project.readings())
        self._project = project
        self._readings.of_text("史")

    def syllables(self, text: str, system: Romanisation) -> tuple[str, ...]:
        """One for each character, and empty where there is none."""
        return _in_system(self._readings.of_text(text), system)

    def spelt(self, text: str, system: Romanisation) -> str:
        """For a term, its readings as Review shows them."""
        project, lexicon = self._project, self._project.lexicon
        [term] = lexicon.resolve([text]) or [""]
        note = lexicon.note(term)
        if summary := project.queue.summary(term):
            found = project.glossary.readings().with_senses(note, summary.kind)
            readings = tuple(one.text for one in found)
        else:
            readings = note.all_readings(self._readings.of_term(text))
        return ", ".join(" ".join(_in_system(one.split(), system)) for one in readings)


def _in_system(pinyin: list[str], system: Romanisation) -> tuple[str, ...]:
    if system is Romanisation.PINYIN:
        return tuple(pinyin)
    spelt = ((one, one and spell(one, system).replace("'", "’")) for one in pinyin)
    return tuple(other.capitalize() if one.istitle() else other for one, other in spelt)
