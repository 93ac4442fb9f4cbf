import pytest

from zonetrace.workbench.site_view import SiteView

from support import write
from support.sessions import edit, key_of, labels


def test_a_pack_with_its_own_scale_names_the_rows_and_the_legend(session):
    session.apply({"study": {"study": {"standard": "osha-1910"}}})
    legend = [zone["label"] for zone in SiteView().changes(session.checked)["zones"] if zone["label"]]
    assert legend == ["Division 2", "Division 1"]
    edit(session, "F-1", zone="1", **{"reason:zone": "It leaks"})
    assert labels(session)["F-1"].startswith("Division 1")


@pytest.mark.parametrize("position", [", x: 1 m, y: 1 m, elevation: -0.5 m", ""])
def test_a_region_round_a_pit_is_drawn_whole_whether_or_not_its_source_is_placed(opened, tmp_path, position):
    study = """
        standard: osha-1910
        locations: {sump: {type: pit, x: 0 m, y: 0 m, length: 2 m, width: 2 m, height: 1 m, floor_level: -1 m}}
        sources: {P: {location: sump, substance: propane, equipment: pump POSITION}}
    """
    session = opened(write(tmp_path / "pit.yaml", study.replace(" POSITION", position)))
    shapes = {shape["key"]: shape for shape in SiteView().changes(session.checked)["shapes"]}
    solids = [solid for solid in shapes[key_of(session, "P")]["solids"] if "room" not in solid]
    # Table H-28 gives 15 ft from the pit.
    assert max(solid["x"] + solid["radius"] for solid in solids) >= 2 + 15 * 0.3048
