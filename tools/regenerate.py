"""Writes every generated file afresh, or only those of the named makers."""

import argparse
import importlib

from generated import ROOT

# The substance data come first, because the other makers classify with them.
MAKERS = ("substance_data", "reference", "example_registers", "depot_plan", "validation", "images", "workbench_picture")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("makers", nargs="*", metavar="MAKER", help=", ".join(MAKERS))
    asked = parser.parse_args().makers
    for unknown in set(asked) - set(MAKERS):
        parser.error(f"there is no maker '{unknown}'")
    for maker in (name for name in MAKERS if name in asked or not asked):
        for path, content in importlib.import_module(f"generated.{maker}").files().items():
            data = content.encode() if isinstance(content, str) else content
            if not path.exists() or path.read_bytes() != data:
                path.parent.mkdir(exist_ok=True)
                path.write_bytes(data)
                print(f"Wrote {path.relative_to(ROOT).as_posix()}")
