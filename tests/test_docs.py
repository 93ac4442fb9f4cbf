"""The manual's commands run and print what it shows, its Python runs, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

from support import ROOT, cli

PAGES = sorted(path.relative_to(ROOT).as_posix() for path in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")])
def test_commands_print_what_is_shown(page, checkout):
    for block in blocks(page, "console"):
        for command, *shown in (part.splitlines() for part in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]):
            program, *arguments = shlex.split(command, comments=True)
            assert program == "zonetrace", command
            run = cli(*arguments)
            assert run.code in (0, 1), (command, run.err)
            printed = " ".join((run.out + run.err).replace("\\", "/").split())
            for part in (" ".join(part.split()) for line in shown for part in line.split("...")):
                assert part in printed, command


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")])
def test_python_runs(page, checkout):
    names = {"__name__": "__main__"}
    for block in blocks(page, "python"):
        exec(block, names)
    assert "zonetrace" in names


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", (ROOT / page).read_text("utf-8"))
    assert [target for target in targets if not (ROOT / page).parent.joinpath(target).exists()] == []


def test_every_page_is_linked_from_the_readme_or_its_index():
    linked = (ROOT / "README.md").read_text("utf-8") + (ROOT / "docs" / "standards.md").read_text("utf-8")
    assert [page for page in PAGES[1:] if page.removeprefix("docs/") not in linked] == []
