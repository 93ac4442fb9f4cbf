"""Starts the `zonetrace` command as a process."""

import gc
import os


def run() -> None:
    # zonetrace multiplies no matrices, and OpenBLAS is slow to start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and studies make many objects that live to the end, so frequent collections would find nothing.
    gc.set_threshold(500_000)
    from .commands.cli import main

    main()


if __name__ == "__main__":
    run()
