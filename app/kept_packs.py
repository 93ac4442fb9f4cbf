"""Keeps the shipped packs, once compiled, for the next command, as Python keeps the bytecode of a module.

Only the command line does, and only for shipped packs. Whatever is amiss with a kept one, the YAML is read again.
"""

import io
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from zonetrace import engine, kb, rules
from zonetrace.engine.language import pack, schema, syntax
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Domain
from zonetrace.kb import yaml_files
from zonetrace.kb.problems import StudyError

from .files import write_file

# All that a pack is made of. Nothing else can be built from a kept file, so it cannot run code.
_PARTS = {
    (part.__module__, part.__name__): part
    for part in (
        *(pack.Pack, pack.PackText, pack.Entry, pack.Citation, pack.Rule, pack.FindingRule, pack.Row),
        *(pack.Aggregate, pack.Gathering, pack.Link, pack.Stage, syntax.Node, syntax.Read),
        *(schema.Key, schema.Type, schema.Fact, schema.Members, schema.Relation),
        *(yaml_files.Mapping, yaml_files.Sequence),
    )
}


def kept_pack(file: Path, domain: Domain, compiled: Callable[[], Pack]) -> Pack:
    """The pack in `file`, if this very installation put it there. Otherwise it is compiled, and kept if it can be."""
    shared = {"": domain, **domain.calculators}
    with suppress(OSError, pickle.UnpicklingError):
        seal, _, body = file.read_bytes().partition(b"\n")
        if seal + b"\n" == _seal(body):
            kept: Pack = _Reader(body, shared).load()
            return kept
    fresh = compiled()
    with suppress(OSError, StudyError):
        file.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        body = _written(fresh, shared)
        write_file(file, _seal(body) + body, ())
    return fresh


def _seal(body: bytes) -> bytes:
    """One line. It tells a stale or damaged file, and is no defence: whoever can write here can write the study."""
    return b"%d %b\n" % (zlib.crc32(body), _installation())


@cache
def _installation() -> bytes:
    """Changes with any file of the rules, or of the code that compiles them."""
    files = [it for package in (engine, kb, rules) for it in _files_in(package.__path__[0], is_deep=True)]
    files += _files_in(str(Path(__file__).parent), is_deep=False)
    return repr([sys.version, *sorted(files)]).encode()


def _files_in(folder: str, is_deep: bool) -> Iterator[tuple[str, int, int]]:
    for entry in list(os.scandir(folder)):
        if entry.name.endswith((".py", ".yaml", ".yml")):
            yield entry.path, entry.stat().st_size, entry.stat().st_mtime_ns
        elif is_deep and entry.is_dir() and entry.name not in ("__pycache__", "examples"):
            yield from _files_in(entry.path, is_deep)


def _written(fresh: Pack, shared: dict[str, Any]) -> bytes:
    names, alike = {id(it): name for name, it in shared.items()}, dict[Any, Any]()

    class Writer(pickle.Pickler):
        def persistent_id(self, part: object) -> str | None:
            return names.get(id(part))

        def reducer_override(self, part: Any) -> Any:
            """Nodes are most of a pack. As bare arguments, with equal ones written once, they load twice as fast."""
            if type(part) is not syntax.Node:
                return NotImplemented
            op, text, type_, read = (alike.setdefault(it, it) for it in (part.op, part.text, part.type, part.read))
            return syntax.Node, (op, part.args, text, part.value, part.unit, type_, read, part.calculator)

    _ = fresh.reads, fresh.reasons  # Worked out now, so that they are kept too.
    Writer(body := io.BytesIO()).dump(fresh)
    return body.getvalue()


class _Reader(pickle.Unpickler):
    def __init__(self, body: bytes, shared: dict[str, Any]) -> None:
        super().__init__(io.BytesIO(body))
        self._shared = shared

    def persistent_load(self, name: str) -> Any:
        return self._shared[name]

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) not in _PARTS:
            raise pickle.UnpicklingError(f"{module}.{name} is no part of a pack")
        return _PARTS[module, name]
