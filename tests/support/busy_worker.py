"""A process that works on a project until it is killed, saying what has been saved."""

from itertools import count

from duiyi.core.model import Document, Status, Translation
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis


def chapter(name):
    source = f"{name}。" + "項羽見沛公。張良出。" * 5
    english = f"{name}. " + "Xiang Yu met the Governor of Pei. Zhang Liang went out. " * 5
    return Document(name, source, (Translation("one", english), Translation("two", english + "!")))


def work(path, activity, turn, pipe):
    def report(share):
        pipe.send(("progress", share))

    project = Project.open(path)
    analysis = Analysis(project)
    for number in count():
        name = f"{turn}-{number}"
        if activity == "import":
            project.importer.add_documents([chapter(f"{name}a"), chapter(f"{name}b")])
            pipe.send(("imported", name))
        elif activity == "analyze":
            analysis.run(report)
        else:
            project.decisions.decide("項羽", f"rendering {name}", Status.ACCEPTED)
            pipe.send(("decided", f"rendering {name}"))
