"""Joins the knowledge base to the engine, and finds packs."""

from collections.abc import Iterator, Sequence
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any

from zonetrace import rules
from zonetrace.engine.language.compile import declarations_of, load_pack
from zonetrace.engine.language.defects import Defect, PackError
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.pack_files import read_pack
from zonetrace.engine.language.pack_folders import MANIFEST, find_pack, shipped_packs
from zonetrace.engine.language.retired import retired_facts
from zonetrace.engine.language.schema import Domain, Key
from zonetrace.kb.geometry.relations import SiteRelations
from zonetrace.kb.geometry.routing.router import SiteRouter
from zonetrace.kb.physics import calculators
from zonetrace.kb.problems import StudyError
from zonetrace.kb.units import find_unit
from zonetrace.kb.vocabulary import vocabulary
from zonetrace.kb.yaml_files import read_yaml

from .distance_codes import spell_out

PackName = str | PathLike[str]
"""The id of a shipped pack, or a folder."""


_SHIPPED = Path(rules.__file__).parent
_read_shipped = cache(read_yaml)


def _read_pack_file(path: Path) -> Any:
    try:
        # Several packs share a shipped file, and none of them changes what was read.
        return _read_shipped(path) if path.is_relative_to(_SHIPPED) else read_yaml(path)
    except StudyError as error:
        defects = (Defect("malformed", bad.where, 0, "", f"{bad.what}. {bad.fix}") for bad in error.problems)
        raise PackError(defects) from None


@cache
def domain() -> Domain:
    words = vocabulary()
    return Domain(
        subjects=words.subjects | words.implied,
        groups=words.groups,
        scales=words.scales,
        facts=words.facts,
        calculators=calculators(),
        find_unit=find_unit,
        base_units=("kg", "m", "s", "K", "mol"),
        read_yaml=_read_pack_file,
        shipped_packs=_SHIPPED,
        finder=SiteRelations,
        router=SiteRouter,
        spell_out=spell_out,
        removed=read_yaml(_SHIPPED / "removed.yaml"),
    )


def pack_ids() -> list[str]:
    return shipped_packs(domain())


@cache
def _shipped(name: str) -> Pack:
    return load_pack(domain(), domain().shipped_packs / name)


def open_pack(name: PackName, beside: Path = Path()) -> Pack:
    """Shipped packs are read once; a folder is read afresh, as its author may be editing it."""
    return _shipped(str(name)) if name in pack_ids() else load_pack(domain(), find_pack(domain(), str(name), beside))


def files_of(pack: Pack) -> list[Path]:
    """The files that hold the rules of a pack, and of the packs beneath it."""
    files = {Path(entry.file) for entry in (*pack.text.rules.values(), *pack.text.facts.values())}
    return [*files, *{file.parent / MANIFEST for file in files}]


def pack_facts(folders: Sequence[Path]) -> Iterator[Any]:
    """The facts that these packs and the shipped ones declare: one study may state any of them."""
    shipped = [folder.name for folder in folders if folder.parent == domain().shipped_packs]
    yield from (_declared(folder) for folder in folders if folder.parent != domain().shipped_packs)
    yield from map(_declared_by_shipped, dict.fromkeys([*shipped, *pack_ids()]))


def removed_facts() -> Any:
    """The facts that an earlier release declared. A study that was saved then may state them."""
    removed = domain().removed["facts"]
    earlier = {Key(kind, name): fact for kind, facts in removed.items() for name, fact in facts.items()}
    declared: dict[str, dict[str, Any]] = {kind: {} for kind in domain().facts}
    for (kind, name), fact in (earlier | retired_facts(domain())).items():
        declared[kind][name] = domain().with_choices(fact)
    return declared


def _declared(folder: Path) -> Any:
    return declarations_of(domain(), read_pack(domain(), folder)[0])


@cache
def _declared_by_shipped(name: str) -> Any:
    return _declared(domain().shipped_packs / name)
