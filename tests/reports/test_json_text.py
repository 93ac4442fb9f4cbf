import json
import math

import pytest

from zonetrace.reports.json_text import json_pieces, json_text


@pytest.mark.parametrize("text", ["plain", "20 \u00b0C, \u6c34\u7d20 \U0001f525", "\x1b[2J\x9b", "not\udcffunicode"])
@pytest.mark.parametrize("indented", [False, True])
def test_any_text_comes_back_from_ascii(text, indented):
    data = {text: [text, 1.9e-8, None, True]}
    written = json_text(data, indented)
    assert json.loads(written) == data
    assert written.isascii()
    assert written.replace("\n", "").isprintable()
    assert ("\n" in written) == indented


@pytest.mark.parametrize("number", [math.nan, math.inf, -math.inf])
def test_a_number_that_is_not_finite_is_never_written_as_null(number):
    with pytest.raises(ValueError, match="not JSON compliant"):
        json_text({"extent": [1.0, number]})
    with pytest.raises(ValueError, match="not JSON compliant"):
        list(json_pieces({"regions": iter([[1.0], [number]])}))
