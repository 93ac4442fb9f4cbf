"""Renders one page of a PDF in a separate process. Prints the page count and the page's size, then the pixels."""

import math
import sys

import pypdfium2

_PIXELS, _MOST_ON_A_SIDE = 24_000_000, 12_000


def _print_page(path: str, number: int) -> None:
    document, output = pypdfium2.PdfDocument(path), sys.stdout.buffer
    if number > len(document):
        output.write(f"{len(document)}\n".encode())
        return
    page = document[number - 1]
    width, height = page.get_size()
    zoom = min(math.sqrt(_PIXELS / (width * height)), _MOST_ON_A_SIDE / max(width, height))
    output.write(f"{len(document)} {width} {height}\n".encode())
    page.render(scale=zoom).to_pil().convert("RGB").save(output, "PPM")


if __name__ == "__main__":
    _print_page(sys.argv[1], int(sys.argv[2]))
