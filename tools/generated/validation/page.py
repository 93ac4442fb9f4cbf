"""The text of docs/validation.md: its summary, and the order of its sections."""

from collections import Counter

from .. import COMMAND
from . import figure_sections as figures
from . import hse_figures as hse
from . import hydrogen_jets as hydrogen
from .example_sections import worked_examples
from .markdown import bullets, prose, table
from .worked_examples import is_table, published_examples


def page():
    sections = [
        _summary,
        figures.cfd_in_rooms,
        figures.cfd_in_the_open,
        figures.hydrogen_jets,
        figures.kiosks,
        figures.leak_rates,
        figures.air_changes,
        worked_examples,
        figures.cfd_rows,
    ]
    return "\n\n".join(block for section in sections for block in section() if block) + "\n"


def counts(examples):
    """How many printed values agree, are fitted and differ, and how many look-ups in printed tables agree."""
    found = Counter(
        "table" if is_table(example) and comparison.verdict == "agrees" else comparison.verdict
        for example, comparisons in examples
        for comparison in comparisons
    )
    return [found[verdict] for verdict in ("agrees", "fitted", "differs", "table")]


def _summary():
    yield "# Validation"
    yield prose(
        "Agreement with a printed value shows that a method is encoded as printed, not that it is right. A **fitted** "
        "value shows less: we chose a constant, an equation or an input to make it agree. No whole site has been "
        f"compared with an engineer's classification. `{COMMAND} validation` writes this page from the tests' data."
    )
    rows = [
        [f"[{pack}](#{pack})", *counts(examples)] if examples else [pack, "no published comparison", "", "", ""]
        for pack, examples in published_examples().items()
    ]
    head = ["pack", "values of worked examples that agree", "fitted", "that differ", "look-ups in printed tables"]
    yield table(head, rows)
    yield bullets([*_against_documents(), *_against_cfd_and_measurements(), _not_compared()])


def _against_documents():
    yield (
        "**Fitted:** CEI's sonic distances, vent area and limits of a negligible cloud; SR/25's count of leaks at "
        "once; Octel's discharge coefficient, wind and severity fraction; the discharge coefficient of iec-2008 and "
        "quadvent; and in iec-2015 the default hole, the time of persistence and two readings of the examples' inputs."
    )
    yield (
        "**Less cautious than the print:** cei-31-35 is up to 16 % short on small leaks. "
        "One SR/25 leak rate is 18 % low. No other pack is 10 % low. At the vents of an enclosure cei-31-35 errs the "
        "other way, with 11.4 m for 0.5 m and 316 m3 for 0.028 m3."
    )


def _against_cfd_and_measurements():
    wrong = {method: len(hse.contradicted(hse.cfd_rooms(method))) for method in hse.METHODS}
    clear, third, tenth, criteria = wrong.values()
    yield (
        f"**[Against CFD](#against-cfd-in-rooms):** of {len(hse.cfd_rooms('RR630 criteria'))} methane leaks in rooms, "
        f"with confinement overlooked, rr630 wrongly calls {criteria} negligible. Quadvent does so for {clear}, "
        f"{third} or {tenth} at a mixing efficiency of 1, 1/3 or 1/10. All are confined, and each gets a warning. The "
        "report's criteria and the last two efficiencies were drawn from these same cases."
    )
    ratios = hydrogen.ratios("iec-2015")
    yield (
        f"**Against measurement:** iec-2015 gives {min(ratios):.1f} to {max(ratios):.1f} times the length of "
        f"{len(ratios)} hydrogen [jets](#against-measured-hydrogen-jets). The wind-driven air flow of "
        "rr630 is below that measured in [two kiosks](#rr630-234-the-two-kiosks)."
    )


def _not_compared():
    return (
        "**No published comparison:** site geometry (the shapes of zones, and their reach to openings, pits and "
        "devices), pools from leaks, evaporation, tanks and batteries. Their tests are our own calculations. The "
        "lines of IEC's Figures C.1 and D.1 come from public readings of the charts, and are checked only at the "
        "points of Annex E. The texts of iec-2008, iec-2020, cei-31-35 and igem-sr25 were not at hand."
    )
