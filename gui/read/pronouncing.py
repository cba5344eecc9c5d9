"""Readings as they are shown."""

from duiyi.core.model import Romanisation
from duiyi.core.project import Project
from duiyi.core.text.readings import Readings
from duiyi.core.text.romanisation import wade_giles


class Pronouncer:
    """Make it on a worker: the first one loads the tables of readings."""

    def __init__(self, project: Project) -> None:
        self._readings = Readings(project.resources.readings())
        self._readings.of_text("史")

    def syllables(self, text: str, system: Romanisation) -> tuple[str, ...]:
        """One for each character, and empty where there is none."""
        pinyin = self._readings.of_text(text)
        if system is Romanisation.PINYIN:
            return tuple(pinyin)
        return tuple(wade_giles(one).replace("'", "’") if one else "" for one in pinyin)

    def spelt(self, text: str, system: Romanisation) -> str:
        return " ".join(filter(None, self.syllables(text, system)))
