"""Describes the fields that a study may hold, for help, documentation and the JSON Schema."""

from collections.abc import Iterable

from ..vocabulary import Declarations, vocabulary
from .fields import Field, inputs_by_decision, widened


def text_field(name: str, help: str) -> Field:
    return Field(name, {"type": "text", "help": help})


def key_field(kind: str) -> Field:
    """The first column of a table: the id, or the location of a subject that has no id."""
    if (section := vocabulary().sections[kind]).is_nested:
        return text_field("location", section.refers["location"].help)
    return text_field("id", "Its own, unique name")


def written_fields(kind: str, packs: Iterable[Declarations] = ()) -> list[Field]:
    """Inputs first, with those that the packs add, and then the results that a study may state or override."""
    facts = dict(vocabulary().facts[kind])
    for added in packs:
        for name, declaration in added[kind].items():
            if name not in facts and not Field(name, declaration).is_result:
                facts[name] = declaration
            elif name in facts:
                facts[name] = widened(facts[name], declaration)
    plain = {decision: facts[name] for decision, name in inputs_by_decision(facts).items()}
    fields = [Field(name, plain.get(name, fact), facts) for name, fact in facts.items() if "written_as" not in fact]
    section = vocabulary().sections[kind]
    links = [text_field(name, link.help) for name, link in section.written_references.items() if not section.is_nested]
    if kind == "substance":
        links.append(text_field("composition", "Shares by volume, as in methane 80 %; hydrogen 20 %"))
    return [*links, *sorted(fields, key=lambda field: field.is_result)]


def accepted_values(field: Field) -> str:
    if field.type == "number":
        sort = field.unit or ("whole number" if field.is_whole else "number")
        own = ", ".join([sort, *(words for _, _, words in field.bounds)])
        return "; or ".join([own, *(other.unit for other in field.alternatives)])
    return {"boolean": "true, false", "text": "text"}.get(field.type) or ", ".join(field.allowed)
