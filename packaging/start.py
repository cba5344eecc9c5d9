"""What the bundle's executables run."""

import os
import sys

from duiyi.cli.main import main

# A Windows program without a console has no streams at all.
if sys.stderr is None:
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: PTH123, SIM115
main()
