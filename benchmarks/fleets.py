"""Seeded studies of any size, written as folders of CSV files."""

import csv
import random
import sys
from pathlib import Path

from connected_site import connected_site

GAS = {"id": "gas", "molar_mass": "17 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}
YARD = {"id": "yard", "type": "outdoor", "congested": "false", "inspection_interval": "24 h"}
ROOM = {**YARD, "type": "indoor", "ventilation": "artificial", "availability": "fair"}
ROOM |= {"length": "10 m", "width": "8 m", "height": "4 m"}
LAYOUTS = ("outdoors", "kiosks", "one-room", "connected")


def _source(rng, number, location):
    return {
        "id": f"S{number}",
        "location": location,
        "substance": "gas",
        "grade": rng.choices(["secondary", "primary", "continuous"], [8, 1, 1])[0],
        "pressure": f"{0.05 * 1400 ** rng.random():.3g} barg",
        "hole_area": f"{rng.choice([0.025, 0.1, 0.25, 1, 2.5])} mm2",
        "temperature": f"{rng.randint(0, 40)} degC",
        "leak_frequency": "0.005 /year",
        "release_duration": "30 min",
    }


def _places(rng, layout, size):
    if layout == "outdoors":
        speeds, availabilities = (0.3, 0.5, 1, 2), ("good", "fair", "poor")
        return [
            {**YARD, "id": f"{speed}-{availability}", "air_velocity": f"{speed} m/s", "availability": availability}
            for speed in speeds
            for availability in availabilities
        ]
    count = size // 4 if layout == "kiosks" else 1
    return [{**ROOM, "id": f"R{number}", "air_flow": f"{rng.uniform(0.1, 5):.3g} m3/s"} for number in range(count)]


def fleet(layout, size):
    """Rows by table."""
    rng = random.Random(1)
    if layout == "connected":
        return connected_site(rng, size)
    locations = _places(rng, layout, size)
    sources = [_source(rng, number, locations[number % len(locations)]["id"]) for number in range(size)]
    return {"substances": [GAS], "locations": locations, "sources": sources}


def write_fleet(tables, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        if rows:
            with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
                writer.writeheader()
                writer.writerows(rows)
    return folder


if __name__ == "__main__":
    layout, size, folder = sys.argv[1:]
    write_fleet(fleet(layout, int(size)), Path(folder))
