"""Runs the packs that give a distance on the measured hydrogen jets in `data`."""

from functools import cache

from .hse_figures import classified, rows_of

HYDROGEN = {"molar_mass": "2.016 kg/kmol", "lfl": "4 %", "gamma": "1.41", "family": "hydrogen"}
JET = {"location": "yard", "substance": "h2", "grade": "secondary", "dispersion": "jet", "temperature": "293 K"}
JETS = rows_of("hydrogen-jets")
METHODS = {
    "iec-2015, Cd 1": ("iec-2015", {"discharge_coefficient": "1"}),
    "iec-2015": ("iec-2015", {}),
    "iec-2020, k 1": ("iec-2020", {"safety_factor": "1"}),
    "quadvent": ("quadvent", {}),
    "cei-31-35": ("cei-31-35", {}),
}


@cache
def results(method):
    pack, stated = METHODS[method]
    sources = {
        f"S{at}": {**JET, **stated, "hole_diameter": f"{row['hole_mm']} mm", "pressure": f"{row['pressure_bar']} bara"}
        for at, row in enumerate(JETS)
    }
    study = {"substances": {"h2": HYDROGEN}, "locations": {"yard": {"type": "outdoor"}}, "sources": sources}
    return classified(study, pack).to_dict()


def extents(method):
    return [source["extent"] for source in results(method)["sources"].values()]


def ratios(method):
    """Our extent over the measured distance, for each jet."""
    return [ours / float(row["measured_m"]) for ours, row in zip(extents(method), JETS, strict=True)]
