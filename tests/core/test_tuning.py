import weakref

from duiyi.core.tuning import ManualCollector


class Ring:
    def __init__(self):
        self.next = self


def test_deferred_garbage_goes_at_the_next_full_collection():
    collector = ManualCollector()
    try:
        ring = weakref.ref(Ring())
        collector.defer()
        assert ring() is not None
        collector.collect(full=True)
        assert ring() is None
    finally:
        collector.restore()
