"""Builds HTML, MathML and SVG as ElementTree elements, so that no text is ever read as markup."""

import re
from xml.etree.ElementTree import Element, indent, tostring

_UNPRINTABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]+")


def printable(text: str) -> str:
    """Puts a space for the characters that XML forbids, and for those that would reorder the text around them."""
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def element(tag: str, *children: Element | str | None, **attributes: object) -> Element:
    """Strings become text, and None is left out. Write `font_size` for font-size, and `class_` for class."""
    node = Element(tag)
    for name, value in attributes.items():
        if value is not None:
            node.set(name.rstrip("_").replace("_", "-"), printable(str(value)))
    for child in children:
        if isinstance(child, Element):
            node.append(child)
        elif child and len(node):
            node[-1].tail = (node[-1].tail or "") + printable(child)
        elif child:
            node.text = (node.text or "") + printable(child)
    return node


def svg_root(size: tuple[object, object], *children: Element, **attributes: object) -> Element:
    """`size` is the width and height in the drawing's own units."""
    view_box = f"0 0 {size[0]} {size[1]}"
    return element("svg", *children, xmlns="http://www.w3.org/2000/svg", viewBox=view_box, **attributes)


def svg_text(root: Element) -> str:
    """Each element goes on a line of its own, so that two versions of a file can be compared."""
    indent(root, space="")
    return tostring(root, "unicode") + "\n"


def html_text(node: Element) -> str:
    """Every element gets an end tag, because HTML reads <p/> as a start tag."""
    return tostring(node, "unicode", short_empty_elements=False)
