"""The document of a review says where trials were skipped, as the terminal does."""

from zonetrace.reporting import write_review
from zonetrace.reviewing.review import review

from support import classified


def test_the_document_says_what_was_not_tried(plant, tmp_path, sheet_rows):
    # 0.048 g/s of this gas is just inside high dilution, so its zone is close to a limit.
    study = plant(close={"release_rate": "0.048 g/s"}, raised={"zone": {"value": "1", "reason": "Site policy"}})
    classification = classified(study)
    data = review(classification).to_dict()
    data["overrides"][0] |= {"was_tried": False, "lowers_zone": True}
    data["fragile_zones"][0]["has_untried_errors"] = True
    write_review(data, path := tmp_path / "review.xlsx", [], classification)
    assert sheet_rows(path, "Overrides")[0]["Lowers a zone"] == "may do (it could not be tried)"
    assert sheet_rows(path, "Close to a limit")[0]["With any one of"].endswith("too many to try one by one")
