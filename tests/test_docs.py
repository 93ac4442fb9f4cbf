"""The manual's commands run and print what it shows, its Python runs, and its links lead somewhere."""

import importlib
import re
import shlex
import shutil

import click
import pytest

from zonetrace.commands.cli import command_names

from support import ROOT, cli

PAGES = ["README.md", "CHANGELOG.md", *sorted(page.relative_to(ROOT).as_posix() for page in ROOT.glob("docs/**/*.md"))]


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


def prose(path):
    return re.sub(r"^```.*?^```", "", path.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(path):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", prose(path), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(path):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(path)):
        file, _, anchor = link.partition("#")
        target = path.parent / file if file else path
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    assert list(broken_links(ROOT / page)) == []


def test_a_missing_page_or_heading_is_a_broken_link(tmp_path):
    (tmp_path / "b.md").write_text("## Rules: impact\n```yaml\n# comment\n```\n")
    (tmp_path / "a.md").write_text("# A\n[](#a) [](b.md#rules-impact) [](c.md) [](#b) [](b.md#comment)")
    assert list(broken_links(tmp_path / "a.md")) == ["c.md", "#b", "b.md#comment"]


def test_pages_that_the_code_and_examples_name_exist():
    folders = ("app", "benchmarks", "engine", "examples", "kb", "reports", "rules", "tools")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".py", ".yaml")]
    named = {page for path in files for page in re.findall(r"docs/[\w/-]+\.md", path.read_text("utf-8"))}
    assert named
    assert named - set(PAGES) == set()


@pytest.mark.parametrize("name", command_names())
def test_the_page_of_commands_has_each_option(name):
    command = importlib.import_module(f"zonetrace.commands.{name}").command
    own, _, shared = prose(ROOT / "docs" / "commands.md").partition("| shared option |")
    (row,) = re.findall(rf"^\| \[?`{name} .*", own, re.MULTILINE)
    told = set(re.findall(r"[\w-]+", row + shared))
    for subcommand in (command, *getattr(command, "commands", {}).values()):
        assert subcommand is command or subcommand.name in told
        options = [param for param in subcommand.params if isinstance(param, click.Option)]
        assert [option.name for option in options if told.isdisjoint(option.opts)] == []


def test_every_page_is_linked_from_the_readme_or_its_index():
    linked = (ROOT / "README.md").read_text("utf-8") + (ROOT / "docs" / "standards.md").read_text("utf-8")
    assert [page for page in PAGES[1:] if page.removeprefix("docs/") not in linked] == []
