"""Finds the folder of a pack from its id or its path."""

from pathlib import Path

from .defects import Defect, PackError, nearest
from .schema import Domain

MANIFEST = "pack.yaml"


def shipped_packs(domain: Domain) -> list[str]:
    return sorted(manifest.parent.name for manifest in domain.shipped_packs.glob(f"*/{MANIFEST}"))


def find_pack(domain: Domain, name: str, beside: Path = Path()) -> Path:
    """`name` is the id of a shipped pack, or a path relative to `beside`."""
    shipped = shipped_packs(domain)
    if name in shipped:
        return domain.shipped_packs / name
    try:
        if ((folder := beside / name) / MANIFEST).is_file():
            return folder
    except (OSError, ValueError):
        pass
    message = (
        f"there is no pack '{name}'.{nearest(name, shipped)} "
        f"Use one of {', '.join(shipped)}, or a folder that holds a {MANIFEST}."
    )
    raise PackError([Defect("unknown-pack", "", 0, "", message)])
