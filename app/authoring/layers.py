"""An overlay with the packs beneath it, and the folder that each rule came from."""

from dataclasses import dataclass
from pathlib import Path

from zonetrace.engine.language.defects import PackError
from zonetrace.engine.language.pack import Entry, Pack
from zonetrace.engine.language.pack_folders import find_pack

from ..packs import PackName, domain, open_pack, pack_ids


@dataclass(frozen=True)
class Layer:
    pack: Pack
    folder: Path

    @property
    def is_shipped(self) -> bool:
        return self.folder.resolve().parent == domain().shipped_packs.resolve()

    def wrote(self, entry: Entry) -> bool:
        return Path(entry.file).parent == self.folder

    def beneath(self) -> "Layer | None":
        """The pack that this one extends, unless that pack cannot run alone."""
        try:
            return open_layer(self.pack.about["extends"], self.folder) if "extends" in self.pack.about else None
        except PackError:
            return None

    def bases(self) -> list["Layer"]:
        """The packs that this one extends, the nearest first."""
        base = self.beneath()
        return [base, *base.bases()] if base else []


def open_layer(name: PackName, beside: Path = Path()) -> Layer:
    folder = find_pack(domain(), str(name), beside)
    # A shipped pack is opened by its id even when named by its path, so that shared rules are recognised as the same.
    if folder.resolve().name in pack_ids() and folder.samefile(domain().shipped_packs / folder.resolve().name):
        name = folder.resolve().name
    return Layer(open_pack(name, beside), find_pack(domain(), str(name), beside))
