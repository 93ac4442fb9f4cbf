"""The parts of a study, as `study.yaml` declares them: the fields of its header, and its sections."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

_Declared = TypeVar("_Declared")


class HeaderField(NamedTuple):
    help: str
    shown: str = ""
    """Where a document prints the field: in the `title-block`, the `sign-off` or the `text`."""
    is_name: bool = False
    """The field refuses a plain 0, which is what a spreadsheet formula gives for an empty cell."""
    headings: Sequence[str] = ()
    """Other headings that a sheet may use for the field."""


class Reference(NamedTuple):
    """A field that holds the id of another subject."""

    to: str
    help: str = ""
    is_optional: bool = False
    same_as: str = ""
    """The reference whose value this one copies. A study never states such a field."""


class Section(NamedTuple):
    """The list of one kind of subject."""

    name: str
    """The key in YAML, and the name of the sheet or CSV file."""
    refers: Mapping[str, Reference] = {}
    is_nested: bool = False
    """The subjects have no ids, and YAML lists them under their location."""
    has_tags: bool = False
    """The column of ids is headed Tag."""
    new_id: str = ""
    """The prefix of a new row's id. The default is the name of the kind."""
    tab: int = 99
    """The position among the sheets of a workbook and the tables of the workbench."""
    columns: Sequence[str] = ()
    """The fields that a new table has."""
    leading_columns: Sequence[str] = ()
    """The fields that the workbench shows first, even if they are empty."""

    @property
    def written_references(self) -> dict[str, Reference]:
        return {name: reference for name, reference in self.refers.items() if not reference.same_as}

    @property
    def required_references(self) -> list[str]:
        return [name for name, reference in self.written_references.items() if not reference.is_optional]


def declared(declaration_type: type[_Declared], keys: Mapping[str, Any]) -> _Declared:
    """A `HeaderField`, `Reference` or `Section` from its YAML, in which every value is text."""

    def typed(key: str, value: Any) -> Any:
        if key == "refers":
            return {name: declared(Reference, reference) for name, reference in value.items()}
        return value == "true" if key.startswith(("is_", "has_")) else int(value) if key == "tab" else value

    return declaration_type(**{key: typed(key, value) for key, value in keys.items()})
