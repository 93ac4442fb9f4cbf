from xml.etree import ElementTree

import pytest

from zonetrace.reports.drawings.markup import element, html_text, svg_text


@pytest.mark.parametrize("serialised", [html_text, svg_text])
def test_any_text_stays_text_in_a_well_formed_file(serialised):
    text = '</b>&amp;"]]>\x00\ud800\uffff!'
    root = ElementTree.fromstring(serialised(element("p", text, element("b"), text, title=text)).encode())
    assert root.text == root[0].tail == root.get("title") == '</b>&amp;"]]> !'


def test_none_is_left_out_and_an_empty_html_element_is_closed():
    assert html_text(element("p", None, class_="a", data_row=0, title=None)) == '<p class="a" data-row="0"></p>'
