"""zonetrace review"""

from ..audit.opening import open_classification
from ..audit.reviewing import review
from ..reports.review_text import review_lines
from ..reports.schedule import heading_lines
from . import EngineOption, JsonOption, StandardOption, StudyArgument, finish, print_json, print_lines


def command(
    study: StudyArgument, standard: StandardOption = None, engine: EngineOption = "numpy", json: JsonOption = False
) -> None:
    """Check an existing classification: its declared zones and extents, and the equipment installed in them."""
    classification = open_classification(study, standard, engine)
    found = review(classification)
    if json:
        print_json(found.to_dict())
    else:
        print_lines([*heading_lines(classification.result), *review_lines(found)])
    finish(found.passed)
