import zonetrace
from zonetrace import reporting

from support import ROOT, classified

SCHEDULE = "#sources-of-release table[aria-label=Sources]"


def tags(page):
    return page.locator(f"{SCHEDULE} tbody th").all_text_contents()


def explain(page, row):
    page.locator(f"{SCHEDULE} tbody button").nth(row).click()
    page.wait_for_selector("dialog[open]")
    page.get_by_text("The full trace").click()
    return page.locator("dialog")


def test_the_station_is_sorted_filtered_and_explained_by_keyboard(station, written, opened):
    page = opened(written(station, ".html"))
    assert station.record_digest() in page.inner_text("footer")
    assert "withdrawn" in page.inner_text("body > header")
    assert page.evaluate("[...document.querySelectorAll('.drawing img')].map(it => it.naturalWidth > 0)") == [True] * 3

    page.locator(f"{SCHEDULE} th[title=Zone] button").press("Enter")
    assert tags(page)[0] == "K-101-PV"
    for _ in range(2):
        page.locator(f"{SCHEDULE} th[title='Release rate'] button").press("Space")
    assert tags(page)[:2] == ["PSV-101", "BDV-101"]
    page.locator("#sources-of-release").get_by_label("Location", exact=True).select_option("shelter")
    page.get_by_label("Search Sources").fill("PACKING")
    assert tags(page) == ["K-101-ROD"]

    page.locator(f"{SCHEDULE} tbody button").press("Enter")
    page.wait_for_selector("dialog[open]")
    sheet = page.inner_text("dialog .working")
    assert all(part in sheet for part in ("Degree of dilution", "Secondary grade, medium dilution", "Table D.1"))
    assert page.locator("dialog .working mfrac").count() > 5
    assert page.locator("dialog .steps").count() == 0
    page.get_by_text("The full trace").press("Enter")
    zone = page.locator("dialog .steps tbody tr").first.inner_text()
    assert all(part in zone for part in ("Zone", "Table D.1", "primary", "dilution is medium"))
    assert "m³/s / 140 m²" in page.inner_text("dialog")
    assert page.locator("dialog .chart circle").count() == 2
    assert page.locator("dialog .graph g").count() == page.locator("dialog .steps tbody tr").count() > 30
    page.locator("dialog .graph g", has_text="Hole area").click()
    assert "2.5 mm²" in page.evaluate("document.activeElement.innerText")
    page.keyboard.press("Escape")
    assert page.evaluate("document.activeElement.innerText") == "Zone 2"


def test_another_releases_part_leads_to_its_own_explanation(plant, written, opened):
    study = plant(small={"location": "room", "release_rate": "0.01 g/s"}, large={"location": "room"})
    dialog = explain(opened(written(classified(study), ".html")), 0)
    dialog.get_by_text("See large").first.click()
    assert dialog.locator("h2").inner_text() == "Source large"


def test_a_long_schedule_is_paged_and_yet_prints_whole(plant, written, opened):
    study = plant(**{f"S-{at}": {"release_rate": f"{at} g/s"} for at in range(1, 251)})
    page = opened(written(classified(study), ".html"))
    assert len(tags(page)) == 100
    for _ in range(2):
        page.locator("#sources-of-release").get_by_role("button", name="Next").click()
    assert tags(page) == [f"S-{at}" for at in range(201, 251)]
    assert "0.25 kg/s" in explain(page, 49).inner_text()
    page.keyboard.press("Escape")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert len(tags(page)) == 250


def test_users_text_stays_text(odd_study, odd_texts, written, opened):
    page = opened(written(odd_study, ".html"))
    assert tags(page) == odd_texts
    assert page.inner_text("h1") == "<i>&P</i> #title"
    text = explain(page, 4).inner_text()
    assert f"{odd_texts[4]} said" in text
    assert all(f"({tag})" in text for tag in odd_texts)
    assert page.locator("img, i").count() == 0


def test_an_undetermined_zone_shows_what_is_missing(plant, written, opened):
    page = opened(written(classified(plant(A={"grade": None})), ".html"))
    assert "Undetermined does not mean non-hazardous" in page.inner_text("body > header")
    assert "Not given" in explain(page, 0).inner_text()


def test_an_opening_leads_to_the_sheet_and_trace_of_its_milder_flow(written, opened):
    depot = zonetrace.classify(zonetrace.load_study(ROOT / "examples" / "lpg-depot.yaml"))
    page = opened(written(depot, ".html"))
    page.locator('tr[data-subject="opening:0"] button').first.click()
    page.get_by_text("See the sheet of opening shed-door into yard, from zone 2").click()
    assert page.inner_text("dialog .verdict") == "Zone 2"
    page.get_by_text("The full trace").click()
    assert "Table B.2" in page.inner_text("dialog .trace")


def test_a_large_study_keeps_the_full_trace_without_its_sheets(plant, written, opened, monkeypatch):
    monkeypatch.setattr(reporting, "MOST_SHEETS_IN_HTML", 1)
    page = opened(written(classified(plant(A={}, B={})), ".html"))
    assert "calculation sheets are left out" in page.inner_text("body > header")
    page.locator(f"{SCHEDULE} tbody button").first.click()
    assert "Table D.1" in page.inner_text("dialog .trace[open]")
    assert page.locator("dialog .working").count() == 0
