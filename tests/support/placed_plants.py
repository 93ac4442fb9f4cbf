"""Random plants in which everything has a position, and the ways of writing the same plant differently."""

import copy
import math
import random

from .random_plants import spread

SUBSTANCES = {
    "light": {
        "molar_mass": "16 kg/kmol",
        "lfl": "4.4 %",
        "gamma": "1.3",
        "family": "natural-gas",
        "gas_group": "IIA",
        "autoignition": "540 degC",
    },
    "heavy": {
        "molar_mass": "44 kg/kmol",
        "lfl": "2 %",
        "gamma": "1.13",
        "family": "other",
        "gas_group": "IIB",
        "autoignition": "250 degC",
    },
}
_CELL = 9
_LENGTHS = ("x", "y", "elevation", "length", "width", "height", "floor_level", "outer_extent")


def corner_to_site(room, along, across):
    turn = math.radians(room.get("rotation", 0))
    return (
        room["x"] + along * math.cos(turn) - across * math.sin(turn),
        room["y"] + along * math.sin(turn) + across * math.cos(turn),
    )


def site_to_corner(room, x, y):
    return corner_to_site({"x": 0, "y": 0, "rotation": -room.get("rotation", 0)}, x - room["x"], y - room["y"])


def room_at(plant, x, y, z):
    for name, room in plant["locations"].items():
        if room["type"] == "indoor":
            along, across = site_to_corner(room, x, y)
            is_on_plan = 0 < along < room["length"] and 0 < across < room["width"]
            if is_on_plan and 0 < z - room["floor_level"] < room["height"]:
                return name
    return None


def placed_plant(seed):
    """Rooms and pits apart on a grid, with doors to the yard and ducts between them. Lengths are numbers."""
    rng = random.Random(seed)
    cells, size = 3, 3 * _CELL
    locations = {
        "yard": {"type": "outdoor", "congested": "false", "availability": rng.choice(["good", "good", "fair"])},
        "road": {"type": "outdoor", "x": -12.0, "y": 0.0, "length": 5.0, "width": float(size)},
    }
    for east, north in rng.sample([(east, north) for east in range(cells) for north in range(cells)], cells + 2):
        is_pit = rng.random() < 0.25
        height = rng.uniform(1, 2) if is_pit else rng.uniform(2.5, 5)
        air = (
            {"ventilation": "none"}
            if rng.random() < 0.15
            else {"ventilation": "artificial", "air_flow": f"{spread(rng, 0.05, 10)} m3/s"}
        )
        locations[f"R{east}{north}"] = {
            "type": "indoor", "x": east * _CELL + 3.0, "y": north * _CELL + 2.0, "rotation": rng.uniform(0, 25),
            "length": rng.uniform(2, 5), "width": rng.uniform(2, 4), "height": height,
            "floor_level": -height * is_pit, "availability": "fair", "mixing_factor": "2", "congested": "false", **air,
        }  # fmt: skip
    rooms = [name for name in locations if name.startswith("R")]
    plant = {"substances": SUBSTANCES, "locations": locations, "sources": {}, "openings": {}, "devices": {}}

    def within(name, along=None):
        room = locations[name]
        along = rng.uniform(0.1, room["length"] - 0.1) if along is None else along
        x, y = corner_to_site(room, along, rng.uniform(0.1, room["width"] - 0.1))
        return {"x": x, "y": y, "elevation": room["floor_level"] + rng.uniform(0.1, room["height"] - 0.1)}

    def anywhere():
        return {"x": rng.uniform(-5, size), "y": rng.uniform(-2, size), "elevation": rng.uniform(0.1, 4)}

    for number in range(cells * 2):
        location = rng.choice(["yard", "yard", rng.choice(rooms)])
        at = anywhere() if location == "yard" else within(location)
        while location == "yard" and room_at(plant, *at.values()):
            at = anywhere()
        plant["sources"][f"S{number}"] = {
            "location": location, "substance": rng.choice(list(SUBSTANCES)), **at,
            "grade": rng.choices(["secondary", "primary", "continuous"], [6, 2, 1])[0],
            "release_rate": f"{spread(rng, 0.05, 15)} g/s", "pressure": "5 barg",
            **({"outer_extent": 11.0} if rng.random() < 0.8 else {}),
        }  # fmt: skip
    for number in range(cells * 3):
        room = rng.choice(rooms)
        other = rng.choice(["yard", "yard", *(name for name in rooms if name != room)][: rng.choice([2, 9])])
        plant["openings"][f"O{number}"] = {"from": room, "to": other, "type": rng.choice("AAABC"), **within(room, 0)}
    for number in range(60):
        plant["devices"][f"D{number}"] = anywhere() if number % 3 else within(rng.choice(rooms))
    return plant


def written(plant):
    def text(name, value):
        return f"{value!r} m" if name in _LENGTHS else f"{value!r} deg" if name == "rotation" else value

    return {
        section: {id: {name: text(name, value) for name, value in fields.items()} for id, fields in subjects.items()}
        for section, subjects in plant.items()
    }


def moved_and_turned(plant, rng):
    plant = copy.deepcopy(plant)
    frame = {"x": rng.uniform(-1e5, 1e6), "y": rng.uniform(-1e5, 1e6), "rotation": rng.uniform(0, 300)}
    for section in ("locations", "sources", "openings", "devices"):
        for fields in (subject for subject in plant[section].values() if "x" in subject):
            fields["x"], fields["y"] = corner_to_site(frame, fields["x"], fields["y"])
            if section == "locations":
                fields["rotation"] = fields.get("rotation", 0) + frame["rotation"]
    return plant


def with_sides_swapped(plant, rng):
    """Describes each box from its next corner, which turns it by a right angle."""
    plant = copy.deepcopy(plant)
    for box in (location for location in plant["locations"].values() if "x" in location):
        box["x"], box["y"] = corner_to_site(box, box["length"], 0)
        box.update(length=box["width"], width=box["length"], rotation=box.get("rotation", 0) + 90)
    return plant


def with_doors_reversed(plant, rng):
    plant = copy.deepcopy(plant)
    for door in (opening for opening in plant["openings"].values() if rng.random() < 0.7):
        door["from"], door["to"] = door["to"], door["from"]
    return plant


def with_doors_both_ways(plant, rng):
    plant = copy.deepcopy(plant)
    plant["openings"] |= {
        f"{id}-back": {**door, "from": door["to"], "to": door["from"]} for id, door in plant["openings"].items()
    }
    return plant


def with_far_off_source(plant, rng):
    """The source has its own compound, so that it stays far off under a method that gives no extent."""
    plant = copy.deepcopy(plant)
    plant["locations"]["far"] = {"type": "outdoor", "x": 900.0, "y": 900.0, "length": 200.0, "width": 200.0}
    leak = {"location": "far", "substance": "heavy", "grade": "continuous", "release_rate": "50 g/s"}
    plant["sources"]["far"] = leak | {"x": 1000.0, "y": 1000.0, "elevation": 1.0}
    return plant
