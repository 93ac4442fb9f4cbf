"""Seeded studies of any size, written as folders of CSV files."""

import csv
import random
import sys
from pathlib import Path

GAS = {"id": "gas", "molar_mass": "17 kg/kmol", "lfl": "4.4 %", "gamma": "1.3", "family": "natural-gas"}
YARD = {"id": "yard", "type": "outdoor", "congested": "false", "inspection_interval": "24 h"}
ROOM = {**YARD, "type": "indoor", "ventilation": "artificial", "availability": "fair"}
ROOM |= {"length": "10 m", "width": "8 m", "height": "4 m"}
LAYOUTS = ("outdoors", "kiosks", "one-room", "chain", "huts")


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
    """The locations, and the openings between them."""
    if layout == "outdoors":
        speeds, availabilities = (0.3, 0.5, 1, 2), ("good", "fair", "poor")
        return [
            {**YARD, "id": f"{speed}-{availability}", "air_velocity": f"{speed} m/s", "availability": availability}
            for speed in speeds
            for availability in availabilities
        ], []
    count = {"kiosks": size // 4, "one-room": 1, "chain": size // 100, "huts": size // 20}[layout]
    rooms = [{**ROOM, "id": f"R{number}", "air_flow": f"{rng.uniform(0.1, 5):.3g} m3/s"} for number in range(count)]
    if layout == "huts":
        return [*rooms, YARD], [{"id": f"D{n}", "from": f"R{n}", "to": YARD["id"], "type": "A"} for n in range(count)]
    doors = [{"id": f"D{n}", "from": f"R{n}", "to": f"R{n + 1}", "type": "A"} for n in range(count - 1)]
    return rooms, doors if layout == "chain" else []


def fleet(layout, size):
    """Rows by table. In a chain, the sources fill the first tenth of the rooms, so zones must cross all the rest."""
    rng = random.Random(1)
    locations, openings = _places(rng, layout, size)
    occupied = locations[: max(1, len(locations) // 10)] if layout == "chain" else locations
    sources = [_source(rng, number, occupied[number % len(occupied)]["id"]) for number in range(size)]
    return {"substances": [GAS], "locations": locations, "sources": sources, "openings": openings}


def write_fleet(tables, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        if rows:
            with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(rows[0]))
                writer.writeheader()
                writer.writerows(rows)
    return folder


if __name__ == "__main__":
    layout, size, folder = sys.argv[1:]
    write_fleet(fleet(layout, int(size)), Path(folder))
