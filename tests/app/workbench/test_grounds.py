from zonetrace.workbench.grounds import grounds_of

from support.sessions import key_of


def test_the_panel_has_the_key_steps_of_why_without_searching_for_margins(session, monkeypatch):
    steps = [(it.name, it.value) for it in session.checked.afresh().why("H-1").steps]
    monkeypatch.setattr("zonetrace.what_if.nearest.margins_of", None)
    lines = grounds_of(session.checked, "source", key_of(session, "H-1")).sections["Key steps"]
    assert [line[:2] for line in lines] == steps != []
