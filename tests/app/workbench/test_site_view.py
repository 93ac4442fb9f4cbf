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


def test_an_undetermined_zone_is_outlined_outdoors_and_puts_a_room_in_doubt(opened, tmp_path):
    study = """
        standard: iec-2015
        locations:
          yard: {type: outdoor, x: -50 m, y: -50 m, length: 100 m, width: 100 m}
          hut: {type: indoor, x: 0 m, y: 0 m, length: 4 m, width: 4 m, height: 3 m, air_changes: 12 /h}
        sources:
          M: {location: hut, substance: methane, grade: secondary, release_rate: 5 g/s, extent: 2 m,
              x: 30 m, y: 0 m, elevation: 1 m}
    """
    session, view = opened(write(tmp_path / "misplaced.yaml", study)), SiteView()
    shapes = {shape["id"]: shape for shape in view.changes(session.checked)["shapes"]}
    assert [(solid["zone"], solid["radius"], solid["bottom"]) for solid in shapes["M"]["solids"]] == [
        ("undetermined", 4, 0)
    ]
    assert (shapes["hut"]["inDoubt"], shapes["hut"]["fills"], view.undrawn) == (True, [], ["M"])
