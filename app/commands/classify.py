"""zonetrace classify"""

from ..classification import classify
from ..reports.schedule import schedule_lines
from ..studies import load_study
from . import EngineOption, JsonOption, StandardOption, StudyArgument, finish, print_json, print_lines


def command(
    study: StudyArgument, standard: StandardOption = None, engine: EngineOption = "numpy", json: JsonOption = False
) -> None:
    """Print the zone schedule of a study, with its findings and assumptions."""
    classification = classify(load_study(study, [standard] if standard else []), standard, engine)
    if json:
        print_json(classification.to_dict())
    else:
        print_lines(schedule_lines(classification.result))
    finish(classification.result.is_settled)
