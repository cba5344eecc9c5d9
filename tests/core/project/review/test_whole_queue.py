"""The queue of the whole Shi Ji, as users get it."""

from collections import Counter

from duiyi.core.model import Kind
from duiyi.core.project import Project
from duiyi.core.project.analysis import Analysis
from duiyi.core.project.shiji import add_shiji


def test_its_head_is_worth_deciding_and_mixed(data, tmp_path):
    with Project.create(tmp_path / "shiji.duiyi") as project:
        add_shiji(project, data / "library")
        report = Analysis(project).run()
        queue = project.queue.summaries()
    assert len(queue) == report.terms and all(one.frequency for one in queue)
    assert sum(one.only_itself for one in queue[:200]) <= 10
    kinds = Counter(one.kind for one in queue[:200])
    assert all(kinds[kind] >= 10 for kind in Kind)
