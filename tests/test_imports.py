"""Imports run one way, from later stages to earlier ones, and the main job starts without the heavy libraries."""

import ast
import pkgutil
import re
import subprocess
import sys
import tomllib
from importlib.util import resolve_name
from pathlib import Path

import networkx as nx
import pytest

import zonetrace

from support import ROOT, STATION

MAY_IMPORT = {"kb": {"kb"}, "engine": {"engine"}, "reports": {"reports", "kb", "engine"}}
# A stage imports only from those before it. The loose files of a folder come before all its stages.
STAGES = {
    "engine": ["language", "running", "explaining", "checking"],
    "kb": ["vocabulary", "physics", "study", "substances", "geometry", "reading"],
    "kb.reading": ["sheets", "registers"],
    "reports": ["why", "text", "drawings", "documents"],
}
HEAVY = {
    "chemicals",
    "ezdxf",
    "jinja2",
    "nicegui",
    "pandas",
    "PIL",
    "pint",
    "pypdfium2",
    "scipy",
    "typst",
    "xlsxwriter",
}


def module_name(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    return ".".join(("zonetrace", *(part for part in parts[parts[0] == "app" :] if part != "__init__")))


LAYERS = ("app", *MAY_IMPORT, "rules")
MODULES = {module_name(path): path for layer in LAYERS for path in (ROOT / layer).rglob("*.py")}


def imported_by(module):
    """Those inside functions and those for type checking too."""
    path = MODULES[module]
    package = module if path.name == "__init__.py" else module.rpartition(".")[0]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            home = resolve_name("." * node.level + (node.module or ""), package)
            yield from (name if (name := f"{home}.{alias.name}") in MODULES else home for alias in node.names)


IMPORTS = [(module, name) for module in MODULES for name in imported_by(module) if name in MODULES]


def part_of(module, folder):
    """The file or folder directly inside `folder` that holds the module, or None."""
    prefix = f"zonetrace.{folder}".rstrip(".") + "."
    return module.removeprefix(prefix).split(".")[0] if module.startswith(prefix) else None


def circles(edges):
    return [sorted(group) for group in nx.strongly_connected_components(nx.DiGraph(edges)) if len(group) > 1]


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_folder_imports_only_what_it_may(folder):
    ours = [(module, name) for module, name in IMPORTS if part_of(module, "") == folder]
    assert ours
    assert [(module, name) for module, name in ours if part_of(name, "") not in MAY_IMPORT[folder]] == []


@pytest.mark.parametrize(("folder", "stages"), STAGES.items())
def test_a_stage_imports_no_later_stage(folder, stages):
    inside = ROOT.joinpath(*folder.split("."))
    assert {path.parent.name for path in inside.glob("*/__init__.py")} == set(stages)
    # The loose files of the readers choose among their stages, so they come last.
    loose = len(stages) if folder == "kb.reading" else -1

    def rank(module):
        return stages.index(part) if (part := part_of(module, folder)) in stages else loose

    within = [pair for pair in IMPORTS if all(part_of(module, folder) for module in pair)]
    assert [(module, name) for module, name in within if rank(name) > rank(module)] == []


def test_no_circle_of_modules():
    assert circles(IMPORTS) == []


def test_no_circle_of_folders():
    def where_they_part(*modules):
        paths = [module.split(".") for module in modules]
        shared = next((at for at, names in enumerate(zip(*paths, strict=False)) if names[0] != names[1]), len(paths[0]))
        return tuple(".".join(path[: shared + 1]) for path in paths)

    assert circles([where_they_part(*pair) for pair in IMPORTS]) == []


def test_no_module_hides_a_public_name():
    assert {module.name for module in pkgutil.iter_modules(zonetrace.__path__)} & set(zonetrace.__all__) == set()


def test_every_folder_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    assert sorted(listed) == sorted(name for name, path in MODULES.items() if path.name == "__init__.py")


def test_every_file_is_installed():
    """An editable install links the files that it finds. Without this, a new file of rules would be left out unseen."""
    installed = Path(zonetrace.__path__[0])
    files = [path.relative_to(ROOT) for layer in LAYERS for path in (ROOT / layer).rglob("[!.]*.*")]
    places = [installed.joinpath(*file.parts[file.parts[0] == "app" :]) for file in files if file.suffix != ".pyc"]
    assert [place for place in places if not place.exists()] == [], "Install again: see docs/contributing.md."


def test_every_module_says_what_it_does():
    assert [name for name, path in MODULES.items() if not ast.get_docstring(ast.parse(path.read_text("utf-8")))] == []


def test_rules_are_yaml_only():
    others = [path.name for path in (ROOT / "rules").rglob("*.*") if path.suffix not in (".yaml", ".pyc")]
    assert others == ["__init__.py"]


def test_engine_knows_no_gas_zone_or_standard():
    words = re.compile(r"\b(lfl|zones?|dilution|flammable|iec|ventilation)\b", re.IGNORECASE)
    files = [path for path in (ROOT / "engine").rglob("*.py") if path != ROOT / "engine" / "__init__.py"]
    assert {path.name for path in files if words.search(path.read_text("utf-8"))} == set()


def test_classify_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "zonetrace", "classify", STATION]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    modules = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "numpy" in modules
    assert modules & HEAVY == set()
