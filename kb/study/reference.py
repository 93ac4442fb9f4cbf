"""Describes the fields that a study may hold, for help, documentation and the JSON Schema."""

from collections.abc import Iterable

from ..vocabulary import Declarations, vocabulary
from .fields import Field, stand_ins, widened

_LINKS = {
    "substance": {"composition": "Shares by volume, as in methane 80 %; hydrogen 20 %"},
    "source": {
        "location": "Id of the location that it is in",
        "substance": "Id of a substance of the study, or the name or CAS number of one in the library",
        "item": "Tag of the plant item that it is part of",
    },
    "device": {"location": "Id of the location that it is in; or give x and y"},
    "opening": {"from": "Id of the location that gas would come from", "to": "Id of the location that it leads to"},
}


def text_field(name: str, help: str) -> Field:
    return Field(name, {"type": "text", "help": help})


def written_fields(kind: str, packs: Iterable[Declarations] = ()) -> list[Field]:
    """Inputs first, with those that the packs add, and then the results that a study may state or override."""
    facts = dict(vocabulary().facts[kind])
    for added in packs:
        for name, declaration in added[kind].items():
            if name not in facts and not Field(name, declaration).is_result:
                facts[name] = declaration
            elif name in facts:
                facts[name] = widened(facts[name], declaration)
    plain = {decision: facts[name] for decision, name in stand_ins(facts).items()}
    fields = [Field(name, plain.get(name, it), facts) for name, it in facts.items() if "written_as" not in it]
    links = [text_field(name, help) for name, help in _LINKS.get(kind, {}).items()]
    return [*links, *sorted(fields, key=lambda field: field.is_result)]


def accepted_values(field: Field) -> str:
    if field.type == "number":
        sort = field.unit or ("whole number" if field.is_whole else "number")
        own = ", ".join([sort, *(words for _, _, words in field.bounds)])
        return "; or ".join([own, *(other.unit for other in field.alternatives)])
    return {"boolean": "true, false", "text": "text"}.get(field.type) or ", ".join(field.allowed)
