"""Starts the `zonetrace` command as a process."""

import atexit
import gc
import os
import sys
from contextlib import suppress


def run() -> None:
    # Nothing here multiplies matrices, and starting a thread for each core takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and studies make many objects that live to the end, so frequent collections would find nothing.
    gc.set_threshold(500_000)
    # The first to be registered runs last.
    atexit.register(_leave, codes := list[int]())
    from .commands.cli import main
    from .home import home_folder, keeping_packs_in

    keeping_packs_in.set(home_folder())
    try:
        main()
    except SystemExit as stop:
        codes += [stop.code] if isinstance(stop.code, int) else []
        raise


def _leave(codes: list[int]) -> None:
    """Ends the process without freeing a large study object by object."""
    with suppress(OSError, ValueError):
        for code in codes:
            # A process that was started with no console has no streams.
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            os._exit(code)


if __name__ == "__main__":
    run()
