"""Fits names, lists and values into a sentence."""

from zonetrace.engine.explaining.key_steps import key_steps_of
from zonetrace.engine.language.pack import Pack
from zonetrace.engine.language.schema import Key


def in_a_sentence(name: str) -> str:
    """Lowers the first letter, unless the name starts with an abbreviation."""
    return name if name[1:2].isupper() else name[:1].lower() + name[1:]


def first_sentence(text: str) -> str:
    return in_a_sentence(text.partition(". ")[0].rstrip("."))


def listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def cited(clause: str) -> str:
    return f" [{clause}]" if clause else ""


def value_words(pack: Pack, key: Key, shown: str) -> str:
    """A value with the name of its fact, such as 'good availability' or 'safety factor 0.5'."""
    step = key_steps_of(pack)[key]
    if shown in ("true", "false") and pack.facts[key].type.sort == "boolean":
        own = step.if_true if shown == "true" else step.if_false
        return own or f"{in_a_sentence(step.name)}: {'yes' if shown == 'true' else 'no'}"
    shown = "no" if shown == "none" and step.phrase.startswith("{}") else shown
    return step.phrase.replace("{}", shown) if step.phrase else f"{in_a_sentence(step.name)} {shown}"
