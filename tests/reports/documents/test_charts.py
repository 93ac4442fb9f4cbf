import re

import numpy as np
import pytest

from zonetrace.reports.documents.chart_svg import HEIGHT, WIDTH
from zonetrace.reports.documents.charts import MOST_VARIANTS, charts_of
from zonetrace.reports.documents.classification import chart_sections

from support import classified, overlay


def test_the_lines_are_the_packs_own(plant):
    dilution, distance = charts_of(classified(plant(A={})).result).drawn
    assert dilution.lines["high_dilution_velocity"] == pytest.approx(14 * dilution.xs)
    assert dilution.lines["low_dilution_velocity"] == pytest.approx(0.05 * dilution.xs)
    assert distance.lines["heavy"] == pytest.approx(np.maximum(1.5, 9.21 * distance.xs**0.508))
    assert distance.lines["jet"] == pytest.approx(np.maximum(1, 2.24 * distance.xs**0.533))


def test_an_overlay_moves_a_line_even_through_a_fact_of_its_own(plant, tmp_path):
    rules = [
        "id: doubled, defines: release.doubled, unit: m3/s, formula: 2 * summed_release_characteristic",
        "id: high-dilution-line, defines: release.high_dilution_velocity, unit: m/s, formula: 10 /m2 * doubled",
    ]
    dilution, _ = charts_of(classified(plant(A={}), overlay(tmp_path, *rules)).result).drawn
    assert dilution.lines["high_dilution_velocity"] == pytest.approx(20 * dilution.xs)
    assert "Mine 1" in dilution.source


def test_releases_under_different_lines_get_different_charts(plant, tmp_path):
    rule = "id: extent, defines: release.extent, when: zone >= 2, formula: count * release_characteristic / 1 m2/s"
    charts = charts_of(classified(plant(A={}, B={"count": "3"}), overlay(tmp_path, rule)).result)
    for row, slope in enumerate((1, 3)):
        chart = charts.drawn[charts.points["source", row][1].chart]
        assert chart.lines["extent"] == pytest.approx(slope * chart.xs)


def test_releases_beyond_the_last_version_of_a_chart_are_counted(plant, tmp_path):
    rule = "id: extent, defines: release.extent, when: zone >= 2, formula: count * release_characteristic / 1 m2/s"
    study = plant(**{f"S{count}": {"count": str(count)} for count in range(1, MOST_VARIANTS + 3)})
    (section,) = chart_sections(charts_of(classified(study, overlay(tmp_path, rule)).result))
    assert section.blocks[0].text.endswith("Releases left off, as a chart has at most 6 versions: 2.")


def test_a_point_lies_where_the_printed_axes_put_its_values(plant):
    charts = charts_of(classified(plant(A={})).result)
    point, svg = charts.points["source", 0][0], charts.drawn[0].svg()
    ticks = re.findall(r'<text x="([\d.]+)" y="([\d.]+)" text-anchor="(\w+)">([\d.e-]+)<', svg)
    across = [(float(x), np.log10(float(label))) for x, _, anchor, label in ticks if anchor == "middle"]
    up = sorted((float(y) - 4, np.log10(float(label))) for _, y, anchor, label in ticks if anchor == "end")
    assert 10 ** np.interp(point.left * WIDTH, *zip(*across, strict=True)) == pytest.approx(3.007, rel=0.01)
    assert 10 ** np.interp(point.top * HEIGHT, *zip(*up, strict=True)) == pytest.approx(0.5, rel=0.01)


def test_a_pack_without_such_rules_has_no_chart(plant):
    assert charts_of(classified(plant(A={}), "iec-2008").result).drawn == []
