"""Finds the folder of a pack from its id or its path, and tells whose files are whose."""

import re
from functools import cache
from pathlib import Path

from .defects import Defect, PackError, nearest
from .pack import Entry
from .schema import Domain

MANIFEST = "pack.yaml"


def shipped_packs(domain: Domain) -> list[str]:
    return sorted(manifest.parent.name for manifest in domain.shipped_packs.glob(f"*/{MANIFEST}"))


def is_shipped(domain: Domain, file: str | Path) -> bool:
    """What has no file was spelt out by the domain, and counts as shipped."""
    return not file or _lies_in(Path(file).absolute().parent, domain.shipped_packs)


@cache
def _lies_in(folder: Path, root: Path) -> bool:
    return folder.resolve().is_relative_to(root.resolve())


def is_closed(domain: Domain, entry: Entry, file: str | Path) -> bool:
    """Whether the entry is an internal rule that this file may not name."""
    return entry.is_internal and Path(entry.file).parent != Path(file).parent and not is_shipped(domain, file)


def _is_called(domain: Domain, id: str, name: str) -> bool:
    """Reports print the document with the id and the status behind it. Another id there means another pack."""

    def folded(text: str) -> str:
        return re.sub(r"[\W_]+", "", text).casefold()

    about = domain.read_yaml(domain.shipped_packs / id / MANIFEST)
    names = (about["title"], about["document"], about["document"] + id)
    # The status may have changed since the name was printed.
    without_status = re.sub(r", *[a-zA-Z]+\) *$", "", name)
    return name.casefold() == id or not {folded(name), folded(without_status)}.isdisjoint(map(folded, names))


def find_pack(domain: Domain, name: str, beside: Path = Path()) -> Path:
    """`name` is the id or the printed name of a shipped pack, or a path relative to `beside`."""
    shipped = shipped_packs(domain)
    if name in shipped:
        return domain.shipped_packs / name
    try:
        if ((folder := beside / name) / MANIFEST).is_file():
            return folder
    except (OSError, ValueError):
        pass
    if len(named := [id for id in shipped if _is_called(domain, id, name)]) == 1:
        return domain.shipped_packs / named[0]
    message = (
        f"there is no pack '{name}'.{nearest(name, shipped)} "
        f"Use one of {', '.join(shipped)}, or a folder that holds a {MANIFEST}."
    )
    raise PackError([Defect("unknown-pack", "", 0, "", message)])
