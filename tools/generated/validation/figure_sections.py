"""The sections of docs/validation.md on CFD, measurements and the tables of RR630."""

from itertools import groupby
from statistics import median

from . import hse_figures as hse
from . import hydrogen_jets as hydrogen
from .markdown import bullets, prose, table


def _of_table(cases, number):
    return [case for case in cases if case.row["table"] == number]


def cfd_in_rooms():
    jets = hse.cfd_rooms("Quadvent, efficiency 1")
    free = _of_table(jets, "6.2")
    yield "## Against CFD in rooms"
    yield prose(
        f"Tables 6.2 to 6.4 of HSE Research Report RR630 (Ivings and others, 2008, Crown copyright) give {len(jets)} "
        "simulated methane leaks in rooms of 1 to 400 m3; some cases appear in more than one row. CFD calls a cloud "
        "negligible below 0.1 m3, or 1 % of a smaller room. Each row was classified with `congested: false`, **even "
        "where the leak is confined**, so the counts show what happens when an engineer overlooks the confinement."
    )
    yield "![CFD cloud volume against Quadvent's, and against the outlet concentration](validation-cfd.svg)"
    rows = []
    for method in hse.METHODS:
        cases = hse.cfd_rooms(method)
        wrong = hse.contradicted(cases)
        cautious = len(hse.overcautious(cases))
        by_table = ", ".join(str(len(_of_table(wrong, number))) for number in ("6.2", "6.3", "6.4"))
        rows.append([method, sum(map(hse.negligible_by_us, cases)), f"**{len(wrong)}**", by_table, cautious])
    head = ["method", "we say negligible", "we do and CFD does not", "of these, in Tables 6.2, 6.3, 6.4"]
    yield table([*head, "CFD does and we do not"], rows)
    hot = hse.contradicted(hse.cfd_rooms("RR630 criteria"))
    tenth = hse.cfd_rooms("Quadvent, efficiency 1/10")
    missed = hse.contradicted(tenth)
    ratio = median(map(hse.cloud_ratio, free))
    points = [
        f"On the {len(free)} unconfined jets of Table 6.2, Quadvent is within a factor of 2 of CFD in "
        f"{hse.within(2, free)} and of 3 in {hse.within(3, free)}; the median ratio is {ratio:.2f}. Those beyond are "
        "too large, not too small: their background is near or above half the LFL, where the formula runs away.",
        f"The {len(hot)} cases that pass RR630's criteria, and Quadvent at 1 and 1/3, are a confined leak in a 400 m3 "
        "room with a hot boiler, where warm air forms layers. Each gets the warning `check-local-ventilation`.",
        f"An efficiency of 1/10 (`mixing_factor: 10`) catches {len(hot) - len(missed)} of those {len(hot)}. It misses "
        f"the one at {missed[0].row['air_changes_h']} air changes an hour, whose cloud of {missed[0].row['cloud_m3']} "
        f"m3 is the largest. Used on every row, it also refuses {len(hse.overcautious(tenth))} of the "
        f"{sum(map(hse.negligible_by_cfd, tenth))} clouds that CFD calls negligible.",
        f"The other {len(hse.contradicted(jets)) - len(hot)} at efficiency 1 are confined leaks in the 45 m3 room. "
        "Quadvent's rows state `ventilation_safety_factor: 1` and `obstructed: false`. None of these passes with "
        "both unstated, or at the efficiency of 1/3 that an obstructed room has by default.",
        "With `congested` true or unstated, neither pack calls any leak negligible.",
        "These cases are no independent test. RR630 drew its criteria from them, and Quadvent's authors chose the "
        "efficiencies of 1/3 and 1/10 to match them.",
    ]
    yield bullets(points)
    yield "Every row is [at the end of this page](#every-cfd-row)."


def cfd_in_the_open():
    yield "## Against CFD in the open"
    yield "Free methane jets by Gant and others (2006), from Table 1 of Santon and others (2012). Volumes are in m3."
    rows = [
        [*case.row.values(), f"{case.source['cloud_volume']:.3g}", f"{hse.cloud_ratio(case):.2f}"]
        for case in hse.free_jets()
    ]
    yield table(["barg", "hole, mm2", "CFD Vz", "Quadvent Vz", "ratio"], rows)
    yield "Quadvent is a simple model and is mostly a little low here. Its authors ask for a margin on the hole size."


def hydrogen_jets():
    yield "## Against measured hydrogen jets"
    yield prose(
        "Metres to 4 % along free jets at 293 K, measured by Han and others (doi 10.1016/j.ijhydene.2012.11.071) and "
        "tabulated in the validation data of Sandia's HyRAM. Each is classified as an outdoor leak with `dispersion: "
        "jet`, its pressure taken as absolute, and the pack's defaults unless the heading says otherwise."
    )
    columns = zip(hydrogen.JETS, *map(hydrogen.extents, hydrogen.METHODS), strict=True)
    rows = [[*row.values(), *(f"{extent:.2f}" for extent in ours)] for row, *ours in columns]
    yield table(["hole, mm", "bar", "measured", *hydrogen.METHODS], rows)
    rows = []
    for method in hydrogen.METHODS:
        ratios = hydrogen.ratios(method)
        short = sum(ratio < 1 for ratio in ratios)
        rows.append([method, f"{min(ratios):.2f} to {max(ratios):.2f}", f"{short} of {len(ratios)}"])
    yield table(["method", "ours over measured", "falls short on"], rows)
    yield prose(
        "By default iec-2020 gives what iec-2015 does. With a safety factor k of 1 it gives a least length that was "
        "fitted to these same jets, so that column is no test. The gas is taken as ideal: a "
        "compressibility above 1 in (B.4) gives less than a real jet. Through 1 mm at 700 bara that equation gives "
        "34.3 g/s as ideal and 28.4 g/s with Z = 1.459, where HyRAM gives 31.6 g/s."
    )


def leak_rates():
    yield "## RR630 Table 5.7: leak rates"
    yield prose(
        "Methane in g/s, published / ours, with a discharge coefficient of 0.8. The temperature is **fitted**: the "
        "table gives none, and at the 10 degC of the report's examples every cell agrees within its rounding and 0.1 %."
    )
    rows = [
        [pressure, *(f"{case.row['rate_g_s']} / {1000 * case.source['release_rate']:.2f}" for case in cases)]
        for pressure, cases in groupby(hse.leak_rates(), lambda case: case.row["pressure_barg"])
    ]
    holes = dict.fromkeys(f"{case.row['hole_mm2']} mm2" for case in hse.leak_rates())
    yield table(["barg", *holes], rows)


def air_changes():
    yield "## RR630 Table 6.5: air changes"
    yield prose(
        "Air changes an hour that hold 1 g/s to 10 % of the LFL. The table gives no temperature; at our default of 20 "
        "degC they agree within rounding and 0.2 %."
    )
    columns = [[*row.values(), f"{ours:.4g}"] for row, ours in hse.air_changes()]
    head, *rows = zip(["room, m3", "published", "ours"], *columns, strict=True)
    yield table(head, rows)


def kiosks():
    yield "## RR630 2.3.4: the two kiosks"
    yield "Air changes an hour by wind, beside the report's calculation and its tracer gas measurements."
    rows = [
        [row["kiosk"], row["wind_m_s"], row["calculated_h"], f"{ours:.3g}", row["measured_h"]]
        for row, ours in hse.kiosks()
    ]
    yield table(["kiosk", "wind, m/s", "report", "ours", "measured"], rows)
    yield prose(
        "For the brick kiosk the report rounds its air changes to 0.35 times the wind speed, where we have 0.355. "
        "The calculation is always below the measurement, and far below for the brick kiosk, which has many "
        "unplanned gaps."
    )


def _verdict(case):
    return "" if not hse.negligible_by_us(case) else " NE" if hse.negligible_by_cfd(case) else " **NE!**"


def cfd_rows():
    yield "## Every CFD row"
    yield prose(
        "Volumes are in m3, and outlet concentrations in % of the LFL. NE is a negligible extent by that pack, and "
        "**NE!** one that CFD contradicts. The 45 m3 room is taken at its net 44.7 m3. Our outlet concentration is "
        "5 % low in the two rows whose rate is printed as 0.06 g/s, a rounding of the 0.062 in the report's Table "
        "12.2."
    )
    rows = [
        [
            *outlet.row.values(),
            *(f"{case.source['cloud_volume']:.3g}{_verdict(case)}" for case in jets),
            f"{hse.outlet_percent(outlet):.1f}{_verdict(outlet)}",
        ]
        for *jets, outlet in zip(*map(hse.cfd_rooms, hse.METHODS), strict=True)
    ]
    published = ["table", "room", "mm2", "barg", "g/s", "changes/h", "case", "outlet", "CFD Vz"]
    yield table([*published, "Quadvent Vz, 1", "Quadvent Vz, 1/3", "Quadvent Vz, 1/10", "our outlet"], rows)
