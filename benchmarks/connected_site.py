"""A site as engineers have them: process units on one yard, each with a building, a drain pit and its equipment."""

import math
from itertools import product

SOURCES_IN_A_UNIT, DEVICES_IN_A_UNIT = 60, 200
UNIT, ROOM_LENGTH, ROOM_WIDTH = 70, 8, 6
MARKINGS = ("II 2G Ex db IIB T4 Gb", "II 2G Ex db IIC T6 Gb", "II 3G Ex ec IIC T3 Gc")


def _metres(**lengths):
    return {name: f"{length:.1f} m" for name, length in lengths.items()}


def _building(rng, unit, west, south):
    """Six rooms in two rows, with a door between neighbours, and a door or a high louvre from each to the yard."""
    rooms, doors = [], []
    for column, row in product(range(3), range(2)):
        name, x, y = f"U{unit}-{column}{row}", west + column * ROOM_LENGTH, south + row * ROOM_WIDTH
        fans = {"ventilation": "artificial", "air_changes": f"{rng.choice([6, 12, 30])} /h", "availability": "fair"}
        size = _metres(x=x, y=y, length=ROOM_LENGTH, width=ROOM_WIDTH, height=4)
        rooms.append(({"id": name, "type": "indoor", **fans, **size}, x, y))
        walls = [("yard", x + 4, y + row * ROOM_WIDTH, 1 + 2 * row)]
        walls += [(f"U{unit}-{column - 1}{row}", x, y + 3, 1)] * (column > 0)
        walls += [(f"U{unit}-{column}0", x + 4, y, 1)] * row
        for other, east, north, up in walls:
            ends = {"id": f"{name}/{other}", "from": name, "to": other}
            doors.append(ends | {"type": rng.choice("ABBC")} | _metres(x=east, y=north, elevation=up))
    return rooms, doors


def _release(rng, is_indoors):
    substance, scale = rng.choice(["methane", "methane", "propane", "hydrogen"]), 0.1 if is_indoors else 1
    if rng.random() < 0.2:
        return {"substance": substance, "grade": "primary", "release_rate": f"{scale * rng.choice([0.5, 2]):g} g/s"}
    leak = {"pressure": f"{rng.choice([2, 4, 7])} barg", "hole_area": f"{scale * rng.choice([0.25, 1, 2.5]):g} mm2"}
    return {"substance": substance, "grade": "secondary", "state": "gas", **leak}


def _spot(rng, rooms, west, south):
    """A third of all things stand indoors."""
    if rng.random() < 1 / 3:
        room, x, y = rng.choice(rooms)
        location, x, y = room["id"], x + rng.uniform(0.5, ROOM_LENGTH - 0.5), y + rng.uniform(0.5, ROOM_WIDTH - 0.5)
    else:
        location, x, y = "yard", west + rng.uniform(5, 65), south + rng.uniform(5, 39)
    return {"location": location, **_metres(x=x, y=y, elevation=rng.uniform(0.3, 3))}


def connected_site(rng, size):
    """Rows by table, for about `size` sources."""
    units = max(1, size // SOURCES_IN_A_UNIT)
    across = math.ceil(math.sqrt(units))
    locations, openings, sources, devices = [{"id": "yard", "type": "outdoor", "obstructed": "false"}], [], [], []
    for unit in range(units):
        west, south = unit % across * UNIT, unit // across * UNIT
        rooms, doors = _building(rng, unit, west + 5, south + 40)
        pit = {"id": f"U{unit}-pit", "type": "pit", **_metres(x=west + 40, y=south + 30, length=2, width=2, height=1.2)}
        locations += [*(room for room, _, _ in rooms), pit]
        openings += doors
        for spot in (_spot(rng, rooms, west, south) for _ in range(SOURCES_IN_A_UNIT)):
            sources.append({"id": f"S{len(sources)}", **spot, **_release(rng, spot["location"] != "yard")})
        for spot in (_spot(rng, rooms, west, south) for _ in range(DEVICES_IN_A_UNIT)):
            devices.append({"id": f"E{len(devices)}", **spot, "marking": rng.choice(MARKINGS)})
    return {"locations": locations, "sources": sources, "openings": openings, "devices": devices}
