"""The process-wide settings. The application calls these, and the library never does.

docs/speed.md has the measurements that justify them.
"""

import ctypes
import gc
import os
import sys
import warnings

# NumPy gives up the GIL in every call, and a repaint enters Python hundreds of times. By default
# each would wait 5 ms to get it back from a busy thread.
_SWITCH_SECONDS = 0.0001
# Results are millions of small objects without cycles, which frequent collections only re-read.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# The window collects in smaller steps, so that none holds up a frame.
_OBJECTS_BETWEEN_STEPS = 2_000
_M_ARENA_MAX = -8


def tune_process() -> None:
    """For a command and for the window alike. Call it before NumPy is imported."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Our matrices are small, and BLAS threads that spin between them only steal a core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # By default glibc gives each thread a heap, and what one frees the others cannot use.
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_ARENA_MAX, 1)
    # openpyxl warns of styles that it drops.
    warnings.filterwarnings("ignore", module=r"openpyxl\.")


class ManualCollector:
    """Garbage is collected only by `collect`, on the caller's thread, until `restore`.

    Left to itself, the collector would stop every thread in the middle of a job, and could destroy
    a widget from a worker, which crashes Qt.
    """

    def __init__(self) -> None:
        gc.disable()

    def collect(self, *, full: bool) -> None:
        if full:
            gc.collect()
        elif gc.get_count()[0] > _OBJECTS_BETWEEN_STEPS:
            gc.collect(1)

    def defer(self) -> None:
        """Leave the new objects to the next full collection. It costs nothing, however many."""
        gc.freeze()
        gc.unfreeze()

    def restore(self) -> None:
        gc.enable()
