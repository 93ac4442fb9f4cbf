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
            if (
                0 < along < room["length"]
                and 0 < across < room["width"]
                and 0 < z - room["floor_level"] < room["height"]
            ):
                return name
    return None


def placed_plant(seed, cells=3):
    """Rooms and pits apart on a grid, with doors to the yard and ducts between them. Lengths are numbers."""
    dice = random.Random(seed)
    size = cells * _CELL
    locations = {
        "yard": {"type": "outdoor", "congested": "false", "availability": dice.choice(["good", "good", "fair"])},
        "road": {"type": "outdoor", "x": -12.0, "y": 0.0, "length": 5.0, "width": float(size)},
    }
    for east, north in dice.sample([(east, north) for east in range(cells) for north in range(cells)], cells + 2):
        is_pit = dice.random() < 0.25
        height = dice.uniform(1, 2) if is_pit else dice.uniform(2.5, 5)
        air = (
            {"ventilation": "none"}
            if dice.random() < 0.15
            else {"ventilation": "artificial", "air_flow": f"{spread(dice, 0.05, 10)} m3/s"}
        )
        locations[f"R{east}{north}"] = {
            "type": "indoor", "x": east * _CELL + 3.0, "y": north * _CELL + 2.0, "rotation": dice.uniform(0, 25),
            "length": dice.uniform(2, 5), "width": dice.uniform(2, 4), "height": height,
            "floor_level": -height * is_pit, "availability": "fair", "mixing_factor": "2", "congested": "false", **air,
        }  # fmt: skip
    rooms = [name for name in locations if name.startswith("R")]
    plant = {"substances": SUBSTANCES, "locations": locations, "sources": {}, "openings": {}, "devices": {}}

    def within(name, along=None):
        room = locations[name]
        along = dice.uniform(0.1, room["length"] - 0.1) if along is None else along
        x, y = corner_to_site(room, along, dice.uniform(0.1, room["width"] - 0.1))
        return {"x": x, "y": y, "elevation": room["floor_level"] + dice.uniform(0.1, room["height"] - 0.1)}

    def anywhere():
        return {"x": dice.uniform(-5, size), "y": dice.uniform(-2, size), "elevation": dice.uniform(0.1, 4)}

    for number in range(cells * 2):
        location = dice.choice(["yard", "yard", dice.choice(rooms)])
        while (
            room_at(plant, *(at := anywhere() if location == "yard" else within(location)).values())
            and location == "yard"
        ):
            pass
        plant["sources"][f"S{number}"] = {
            "location": location, "substance": dice.choice(list(SUBSTANCES)), **at,
            "grade": dice.choices(["secondary", "primary", "continuous"], [6, 2, 1])[0],
            "release_rate": f"{spread(dice, 0.05, 15)} g/s", "pressure": "5 barg",
            **({"outer_extent": 11.0} if dice.random() < 0.8 else {}),
        }  # fmt: skip
    for number in range(cells * 3):
        room = dice.choice(rooms)
        other = dice.choice(["yard", "yard", *(name for name in rooms if name != room)][: dice.choice([2, 9])])
        plant["openings"][f"O{number}"] = {"from": room, "to": other, "type": dice.choice("AAABC"), **within(room, 0)}
    for number in range(60):
        plant["devices"][f"D{number}"] = anywhere() if number % 3 else within(dice.choice(rooms))
    return plant


def written(plant):
    def text(name, value):
        return f"{value!r} m" if name in _LENGTHS else f"{value!r} deg" if name == "rotation" else value

    return {
        section: {id: {name: text(name, value) for name, value in fields.items()} for id, fields in subjects.items()}
        for section, subjects in plant.items()
    }


def moved_and_turned(plant, dice):
    plant, frame = (
        copy.deepcopy(plant),
        {"x": dice.uniform(-1e5, 1e6), "y": dice.uniform(-1e5, 1e6), "rotation": dice.uniform(0, 300)},
    )
    for section in ("locations", "sources", "openings", "devices"):
        for fields in (subject for subject in plant[section].values() if "x" in subject):
            fields["x"], fields["y"] = corner_to_site(frame, fields["x"], fields["y"])
            if section == "locations":
                fields["rotation"] = fields.get("rotation", 0) + frame["rotation"]
    return plant


def with_sides_swapped(plant, dice):
    """Each box from its next corner, and so turned by a right angle."""
    plant = copy.deepcopy(plant)
    for box in (location for location in plant["locations"].values() if "x" in location):
        box["x"], box["y"] = corner_to_site(box, box["length"], 0)
        box.update(length=box["width"], width=box["length"], rotation=box.get("rotation", 0) + 90)
    return plant


def with_doors_reversed(plant, dice):
    plant = copy.deepcopy(plant)
    for door in (opening for opening in plant["openings"].values() if dice.random() < 0.7):
        door["from"], door["to"] = door["to"], door["from"]
    return plant


def with_doors_both_ways(plant, dice):
    plant = copy.deepcopy(plant)
    plant["openings"] |= {
        f"{id}-back": {**door, "from": door["to"], "to": door["from"]} for id, door in plant["openings"].items()
    }
    return plant


def with_far_off_source(plant, dice):
    """In a compound of its own, so that it stays far off under a method that gives no extent."""
    plant = copy.deepcopy(plant)
    plant["locations"]["far"] = {"type": "outdoor", "x": 900.0, "y": 900.0, "length": 200.0, "width": 200.0}
    far = {
        "substance": "heavy",
        "grade": "continuous",
        "release_rate": "50 g/s",
        "x": 1000.0,
        "y": 1000.0,
        "elevation": 1.0,
    }
    plant["sources"]["far"] = {"location": "far", **far}
    return plant
