"""Random plants that every pack can read. Quantities are (number, unit) until they are written."""

import random

from hypothesis import Phase, given, settings
from hypothesis import strategies as st

SUBSTANCES = {
    "fuel": {
        "molar_mass": (17, "kg/kmol"),
        "lfl": (4.4, "%"),
        "gamma": 1.3,
        "family": "natural-gas",
        "gas_group": "IIA",
    },
    "light": {
        "molar_mass": (2.016, "kg/kmol"),
        "lfl": (4, "%"),
        "gamma": 1.41,
        "family": "hydrogen",
        "gas_group": "IIC",
    },
    "solvent": {"molar_mass": (78, "kg/kmol"), "lfl": (1.2, "%"), "gamma": 1.1, "family": "other"}
    | {"liquid_density": (870, "kg/m3"), "vapour_pressure": (1, "kPa"), "flash_point": (35, "degC")},
}
AVAILABILITIES = ["good", "fair", "poor", "none"]
OTHER_UNITS = {
    "m": lambda n: f"{n * 1000:.12g} mm",
    "mm2": lambda n: f"{n / 100:.12g} cm2",
    "barg": lambda n: f"{n * 100 + 101.325:.12g} kPa(a)",
    "degC": lambda n: f"{n * 1.8 + 32:.12g} °F",
    "m3/s": lambda n: f"{n * 3600:.12g} m³/h",
    "g/s": lambda n: f"{n * 3.6:.12g} kg/h",
    "%": lambda n: f"{n * 1e4:.12g} ppm",
    "h": lambda n: f"{n * 60:.12g} min",
    "kg/kmol": lambda n: f"{n:.12g} g/mol",
}


def over_seeds(count):
    """A smaller seed gives no simpler plant, so failures are not shrunk."""
    return lambda test: settings(max_examples=count, phases=[Phase.generate])(given(seed=st.integers(0, 2**32))(test))


def spread(rng, low, high):
    return float(f"{low * (high / low) ** rng.random():.3g}")


def _some(rng, chance, **fields):
    return {name: value for name, value in fields.items() if rng.random() < chance}


def _location(rng):
    common = {
        "availability": rng.choices(AVAILABILITIES, [5, 5, 2, 0.5])[0],
        "inspection_interval": (spread(rng, 1, 500), "h"),
    }
    common |= _some(rng, 0.8, congested=rng.random() < 0.2, mixing_factor=rng.randint(1, 5))
    common |= _some(rng, 0.3, temperature=(rng.randint(0, 40), "degC"))
    if rng.random() < 0.4:
        outdoors = _some(rng, 0.5, obstructed=rng.random() < 0.5, air_velocity=(spread(rng, 0.05, 3), "m/s"))
        return {"type": "outdoor", **common, **outdoors, **_some(rng, 0.2, restricted=True)}
    sides = {side: (spread(rng, 1.5, 12), "m") for side in ("length", "width", "height")}
    air = (
        {"air_flow": (spread(rng, 0.02, 20), "m3/s")}
        if rng.random() < 0.7
        else {"air_changes": (spread(rng, 1, 60), "/h")}
    )
    extras = _some(rng, 0.2, simultaneous_primary=rng.randint(1, 3), simultaneous_secondary=2, uniform=True)
    return {"type": "indoor", "ventilation": rng.choice(["natural", "artificial"]), **sides, **air, **common, **extras}


def _place(rng):
    return {axis: (rng.randint(0, 6), "m") for axis in ("x", "y", "elevation")} if rng.random() < 0.5 else {}


def _source(rng, locations):
    source = {
        "location": rng.choice(locations),
        "substance": rng.choices(list(SUBSTANCES), [6, 2, 2])[0],
        "grade": rng.choices(["secondary", "primary", "continuous"], [6, 2, 1])[0],
        "leak_frequency": (spread(rng, 1e-5, 10), "/year"),
        "release_duration": (spread(rng, 0.01, 10), "h"),
        **_some(rng, 0.4, count=rng.randint(2, 9), temperature=(rng.randint(5, 60), "degC")),
        **_some(rng, 0.3, safety_factor=1, dispersion=rng.choice(["jet", "diffusive"])),
        **_place(rng),
    }
    hole = {"pressure": (spread(rng, 0.02, 40), "barg"), "hole_area": (spread(rng, 0.005, 5), "mm2")}
    if source["substance"] == "solvent" and rng.random() < 0.5:
        return source | {"state": "pool", "pool_area": (spread(rng, 0.01, 10), "m2")}
    if source["substance"] == "solvent" and rng.random() < 0.25:
        return source | {"equipment": "tank-vent", "filling_rate": (spread(rng, 1e-4, 0.1), "m3/s")}
    if source["substance"] == "solvent" and rng.random() < 0.5:
        return source | hole | {"state": "liquid", **_some(rng, 0.5, pool_area=(spread(rng, 0.1, 10), "m2"))}
    if source["substance"] == "solvent":
        return source | hole | {"state": "liquid", "vaporised_fraction": (spread(rng, 1, 30), "%")}
    return source | (hole if rng.random() < 0.85 else {"release_rate": (spread(rng, 1e-4, 5), "g/s")})


def random_plant(seed, rooms=8):
    """Rooms and yards in pairs and threes, joined by openings that may form loops."""
    rng = random.Random(seed)
    locations = {f"L{number}": _location(rng) for number in range(rooms)}
    names, openings = list(locations), {}
    for number in range(rooms * 2 // 3):
        start = rng.randrange(0, rooms - 2, 3)
        ends = rng.sample(names[start : start + 3], 2)
        often = _some(rng, 0.2, frequently_opened=True)
        openings[f"O{number}"] = {"from": ends[0], "to": ends[1], "type": rng.choice("AABCD"), **often, **_place(rng)}
    sources = {f"S{number}": _source(rng, names) for number in range(rooms * 3 // 2)}
    substances = {name: dict(fields) for name, fields in SUBSTANCES.items()}
    return {"substances": substances, "locations": locations, "sources": sources, "openings": openings}


def written(plant, other_units=False):
    def text(value):
        if not isinstance(value, tuple):
            return str(value).lower() if isinstance(value, bool) else str(value)
        number, unit = value
        return OTHER_UNITS[unit](number) if other_units and unit in OTHER_UNITS else f"{number} {unit}"

    return {
        section: {
            subject: {name: text(value) for name, value in fields.items()} for subject, fields in subjects.items()
        }
        for section, subjects in plant.items()
    }
