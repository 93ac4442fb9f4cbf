"""Random plants in which gas has many ways to go: corridors, rings, ducts, gates, fans, pits, and pits inside rooms."""

import random

from .placed_plants import SUBSTANCES

_ROOM = 6


def tangled_plant(seed):
    """A row of rooms along a yard. Some positions and inputs are left out, and some zones are overridden."""
    rng = random.Random(seed)
    rooms, sources = rng.choice([2, 3, 5, 8, 14]), rng.randint(1, 6)
    placed, doubt, to_yard = rng.choice([0, 0.85, 1, 1]), rng.choice([0, 0, 0.08]), rng.choice([0.1, 0.4, 0.8])
    is_uniform, corners, locations, openings = rng.random() < 0.5, {}, {}, {}

    def metres(**lengths):
        return {name: f"{length:.2f} m" for name, length in lengths.items()}

    def maybe(chance, fields):
        return fields if rng.random() < chance else {}

    def overridden():
        return maybe(doubt, {"zone": {"value": rng.choice(["non-hazardous", "2", "1"]), "reason": "Site rule"}})

    def add_place(name, x, y, floor, fields, length, width, height=None):
        corners[name] = x, y, floor, length, width
        size, corner = metres(length=length, width=width), maybe(placed, metres(x=x, y=y))
        if height:
            flow = 0.02 if is_uniform else rng.choice([0.02, 0.2, 1, 5])
            fields |= {"ventilation": "artificial", "availability": "fair", **size, **metres(height=height)}
            fields |= maybe(1 - doubt, {"air_flow": f"{flow} m3/s"}) | (metres(floor_level=floor) if floor else {})
        locations[name] = fields | (corner and corner | size) | overridden()

    def add_opening(one, other, x, y, z, is_duct=False):
        ends = (one, other) if is_uniform or rng.random() < 0.7 else (other, one)
        openings[f"O{len(openings)}"] = {
            **dict(zip(("from", "to"), ends, strict=True)),
            "type": "A" if is_uniform else rng.choice("AAAAB"),
            **maybe(0 if is_uniform else 0.15, {"one_way": "true"} | maybe(0.5, {"fan_availability": "good"})),
            **maybe(0.3 * ("yard" in ends and "road" not in ends), {"ventilation_outlet": "true"}),
            **({"air_flow": "0.5 m3/s"} if is_duct else maybe(0.2, metres(width=1.5, height=2))),
            **maybe(placed, metres(x=x, y=y, elevation=z)),
            **overridden(),
        }

    add_place("yard", 0, -8, 0, {"type": "outdoor"}, _ROOM * rooms, 8)
    if rng.random() < 0.4:
        add_place("road", 0, -12, 0, {"type": "outdoor"}, _ROOM * rooms, rng.choice([4, 7]))
        if rng.random() < 0.6:
            add_opening("yard", "road", 2, -8, 1)
    for at in range(rooms):
        name, x = f"R{at}", _ROOM * at
        add_place(name, x, 0, -1 if not is_uniform and rng.random() < 0.15 else 0, {"type": "indoor"}, _ROOM, 5, 4)
        if at:
            add_opening(f"R{at - 1}", name, x, 2, 1 if is_uniform else rng.choice([1, 2.8]))
        if rng.random() < to_yard:
            add_opening(name, "yard", x + 3, 0, 1)
        if at > 1 and rng.random() < to_yard / 3:
            add_opening(name, f"R{rng.randrange(at - 1)}", x + 2, 5, 2, is_duct=True)
    for at in range(rng.randint(0, 3)):
        name, host = f"pit{at}", rng.choice(["yard", f"R{rng.randrange(rooms)}"])
        x, y, floor = corners[host][0] + 0.5 + 1.8 * at, -3 if host == "yard" else 1, corners[host][2] - 1.5
        add_place(name, x, y, floor, {"type": "pit"}, 1.5, 1.5, 1.5)
        for other in rng.sample([place for place in locations if place != name], rng.choice([0, 1, 1, 2])):
            add_opening(name, other, x, y + 1, floor + 1, is_duct=True)

    def source():
        name = rng.choice(["R0", "yard", *rng.choices(list(locations), k=2)])
        x, y, floor, length, width = corners[name]
        x, y = x + rng.uniform(0.1, min(length, 12) - 0.1), y + width * rng.uniform(0.4, 0.95)
        return {
            "location": name,
            "substance": rng.choice(["light", "heavy", "heavy"]),
            "state": "gas",
            "grade": rng.choice(["secondary", "secondary", "primary", "continuous"]),
            "pressure": f"{rng.choice([0.1, 1, 4])} barg",
            **maybe(1 - doubt, {"hole_area": f"{rng.choice([0.025, 0.25, 2.5, 25])} mm2"}),
            **maybe(placed, metres(x=x, y=y, elevation=floor + 1)),
            **overridden(),
        }

    return {
        "substances": SUBSTANCES,
        "locations": locations,
        "openings": openings,
        "sources": {f"S{at}": source() for at in range(sources)},
        "devices": {f"D{at}": metres(x=rng.uniform(0, _ROOM * rooms), y=at * 2 - 3, elevation=1) for at in range(4)},
    }
