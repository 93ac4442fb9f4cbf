"""Writes a new overlay that works as it stands."""

import json
import os
import re
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from zonetrace.engine.language.defects import Defect, PackError
from zonetrace.engine.language.pack import FORMAT, Pack
from zonetrace.engine.language.pack_folders import MANIFEST
from zonetrace.engine.language.schema import Key

from ..files import Force, check_content, write_file
from ..packs import PackName, files_of, open_pack, pack_ids
from .layers import Layer, open_layer

_FILES = {
    MANIFEST: """\
format: $format
id: $id
title: $title
document: $document  # Explanations cite your rules under this name.
edition: "1"
extends: $extends

covers:
  "1": Sample rule
""",
    "rules.yaml": """\
# A sample to change or delete. It adds a study field and a result, and moves no zone.
# To change an inherited rule, write one that says 'replaces: ID'; 'zonetrace rules show' gives the ids.

facts:
  source.$field: {type: boolean, help: The source is serviced while it is under pressure}
  source.$result: {unit: m, result: true, help: Distance to keep clear during service}

rules:
  - id: $rule
    defines: source.$result
    clause: "1"
    basis: unconfirmed  # Write 'primary' once you have read the rule in your document.
    says: A source that is serviced under pressure needs a clear space, and a wider one above 10 barg.
    when: known($field) and $field
    table:
      - {if: pressure > 10 barg, then: 5 m}
      - {otherwise: 2 m}
""",
    "examples/sample.yaml": """\
# 'zonetrace rules test' runs these, and names each row of your rules that none of them reaches.
examples:
  - name: Clearance on each side of 10 barg
    source: The sample rule  # Say where the expected values come from.
    study:
      substances:
        gas: {molar_mass: 16.04 kg/kmol, lfl: 4.4 %, gamma: 1.31}
      locations:
        yard: {type: outdoor}
      sources:
        at-the-limit: {location: yard, substance: gas, grade: secondary, pressure: 10 barg, $field: true}
        above-it: {location: yard, substance: gas, grade: secondary, pressure: 11 barg, $field: true}
    expect:
      sources:
        at-the-limit: {$result: 2 m}
        above-it: {$result: 5 m}
""",
}


def new_overlay(folder: Path, extends: PackName, *, force: Force = False) -> list[Path]:
    """Refuses before any file is written. Other files in the folder would become part of the pack, so need `force`."""
    base, name = open_layer(extends), folder.resolve().name
    if name in (*pack_ids(), *base.pack.text.lineage):
        raise _refusal(folder, f"there is already a pack called '{name}'. Choose another name for the folder.")
    texts = {"id": name, "title": f"Rules of {name}, on top of {base.pack.id}", "document": f"{name} standard"}
    texts["extends"] = _reference(base, folder)
    values = {"format": FORMAT, **{key: _scalar(text) for key, text in texts.items()}, **_free_names(base.pack)}
    contents = {name: Template(text).substitute(values).encode() for name, text in _FILES.items()}
    files = {folder / name: content for name, content in contents.items()}
    try:
        own = {*files, *(file.parent for file in files)}
        if taken := next((path for path in own - {*files} if os.path.lexists(path) and not path.is_dir()), None):
            raise _refusal(taken, "it is not a folder. Name a new or an empty folder.")
        if folder.is_dir() and force is not True and any(path not in own for path in folder.rglob("*")):
            raise _refusal(folder, "it holds other files. Name a new or an empty folder, or give --force.")
        _try_beside(folder.resolve(), contents)
        _write(files, [base.folder / MANIFEST, *files_of(base.pack)], force)
    except OSError as error:
        raise _refusal(folder, f"cannot be written: {error.strerror}. Choose another folder.") from None
    return list(files)


def _refusal(folder: Path, message: str) -> PackError:
    return PackError([Defect("not-written", str(folder), 0, "", message)])


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"[\w./][\w./, -]*\w", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _reference(base: Layer, folder: Path) -> str:
    """A relative path, so that the two folders can be moved together."""
    if base.is_shipped:
        return base.pack.id
    try:
        return Path(os.path.relpath(base.folder.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On Windows no relative path leads to another drive.
        return base.folder.resolve().as_posix()


def _free_names(base: Pack) -> dict[str, str]:
    """Names for the sample that the base pack does not use, as it may still hold a sample of its own."""
    number = 1
    while True:
        suffix = f"_{number}" if number > 1 else ""
        field, result, rule = f"serviced_live{suffix}", f"clearance{suffix}", f"clearance{suffix}".replace("_", "-")
        if rule not in base.text.rules and not any(Key("source", name) in base.facts for name in (field, result)):
            return {"field": field, "result": result, "rule": rule}
        number += 1


def _try_beside(folder: Path, contents: dict[str, bytes]) -> None:
    """Raises `PackError` if the overlay would not open. It is tried beside its folder, as `extends` is relative."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".", dir=folder.parent) as scratch:
        Path(scratch, "examples").mkdir()
        for name, content in contents.items():
            Path(scratch, name).write_bytes(content)
        open_pack(scratch)


def _write(files: dict[Path, bytes], inputs: list[Path], force: Force) -> None:
    for path, content in files.items():
        if path.parent.exists():
            check_content(path, content, inputs, force)
    # pack.yaml goes last, as it makes the pack.
    for path in sorted(files, key=lambda path: path.name == MANIFEST):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, files[path], inputs, force)
