"""Small plants of a yard and a room, written out in full."""

from copy import deepcopy

METHANE = {
    "family": "natural-gas",
    "molar_mass": "16 kg/kmol",
    "lfl": "4.4 %",
    "gamma": "1.3",
    "autoignition": "540 degC",
    "gas_group": "IIA",
}
HYDROGEN = {**METHANE, "family": "hydrogen", "molar_mass": "2 kg/kmol", "lfl": "4 %", "gas_group": "IIC"}
YARD = {"type": "outdoor", "obstructed": "false", "congested": "false", "inspection_interval": "8 h"}
ROOM = {
    "type": "indoor",
    "length": "6 m",
    "width": "3 m",
    "height": "2 m",
    "ventilation": "artificial",
    "air_flow": "1 m3/s",
    "availability": "good",
    "mixing_factor": "2",
    "congested": "false",
    "inspection_interval": "8 h",
}


def leak(location="yard", **fields):
    """A field that is None is left out."""
    source = {"location": location, "substance": "gas", "grade": "secondary"}
    hole = {} if "release_rate" in fields else {"pressure": "9 barg", "hole_area": "2 mm2"}
    return {name: value for name, value in (source | hole | fields).items() if value is not None}


def plant(sources, room=(), openings=(), **header):
    return deepcopy(
        {
            **header,
            "substances": {"gas": METHANE, "h2": HYDROGEN},
            "locations": {"yard": YARD, "room": {**ROOM, **dict(room)}},
            "sources": sources,
            "openings": dict(openings),
        }
    )
