import zonetrace
from zonetrace.workbench.documents import make_document

from support.sessions import edit


def test_a_downloaded_record_is_that_of_the_saved_study(session, tmp_path):
    edit(session, "F-1", pressure="9 barg")
    (tmp_path / "record.json").write_bytes(make_document(session.checked, "record.json").content)
    verified = zonetrace.load_record(tmp_path / "record.json")
    session.save(tmp_path / "saved.yaml")
    assert verified.record_digest() == zonetrace.classify(zonetrace.load_study(session.path)).record_digest()
