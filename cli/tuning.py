"""Process-wide settings that suit a command, which does one job and exits."""

import ctypes
import gc
import os
import sys

_YOUNG_OBJECTS = 200_000
_M_ARENA_MAX = -8


def tune_process() -> None:
    # Our matrices are small, and BLAS threads that spin between them only steal a core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Results are millions of small objects without cycles, which frequent collections only re-read.
    gc.set_threshold(_YOUNG_OBJECTS)
    # By default glibc gives each thread a heap, and what one frees the others cannot use.
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_ARENA_MAX, 1)
