"""Each folder imports only what its job allows, and the main job starts without the heavy libraries."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from support import ROOT, STATION

MAY_IMPORT = {"kb": {"kb"}, "engine": {"engine"}, "reports": {"reports", "kb", "engine"}}
HEAVY = {"chemicals", "ezdxf", "jinja2", "pandas", "pint", "scipy", "shapely", "typst", "xlsxwriter"}


def imported_by(path):
    package = ".".join(("zonetrace", *path.relative_to(ROOT).parent.parts))
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_folder_imports_only_what_it_may(folder):
    ours = {
        (path.name, (name + ".").split(".")[1])
        for path in (ROOT / folder).rglob("*.py")
        for name in imported_by(path)
        if name.split(".")[0] == "zonetrace"
    }
    assert ours
    assert {(file, part) for file, part in ours if part not in MAY_IMPORT[folder]} == set()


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
