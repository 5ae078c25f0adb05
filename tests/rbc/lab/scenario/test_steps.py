"""Each kind of step passes when it should, and fails when it should."""

import pytest

from rbc.core.road import _Survey
from rbc.testing import ScenarioFailure, ScenarioLab


@pytest.fixture
def lab(rbc_lab):
    """The train has just been given its authority across the border, from group 20 to E8."""
    lab = rbc_lab("border")
    lab.expect("west > A 3", {"ends_at": "E8"}, as_="across")
    return lab


def fails(lab, text, **step):
    with pytest.raises(ScenarioFailure, match=text):
        lab.step(**step)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ({"M_ACK": 0}, "M_ACK is 1, not 0"),
        ({"NID_LRBG": "256/30"}, r"NID_LRBG is 4194324, not 256/30 \(4194334\)"),
        ({"ends_at": "E6"}, "it ends 3050 m from 256/20, but main 5\\+950 is 4050 m from it"),
        ({"ends_at": "W1"}, "does not lie that way"),
        ({"packet 131": "absent"}, "packet 131: there are 1, not 0"),
        ({"packet 65": "present"}, "packet 65: there are 0, not > 0"),
        ({"packet 65": {"V_TSR": 1}}, "packet 65: there is none"),
        ({"packet 15": {"D_DP": "> 50"}}, "D_DP is 50, not > 50"),
        ({"packet 15": {"D_DP": "0..49 | 51"}}, "D_DP is 50"),
        ({"packet 15": {"D_OL": "present"}}, "D_OL is absent"),
        ({"packet 15": {"D_DP": "absent"}}, "D_DP is 50, not absent"),
        ({"T_TRAIN": "<= across.T_TRAIN"}, "T_TRAIN is"),
        ({"packet 5": {"links": 3}}, "links: there are 4, not 3"),
        ({"packet 5": {"links": {"first": {"NID_BG": 39}}}}, "NID_BG is 30, not 39"),
        ({"packet 5": {"links": {"last": {"NID_BG": 39}}}}, "NID_BG is 50, not 39"),
        ({"packet 5": {"links": {"every": {"NID_BG": "< 50"}}}}, "NID_BG is 50"),
        ({"packet 5": {"links": {"none": {"NID_BG": 40}}}}, "as it must not be"),
        (
            {"packet 27": {"speeds": [{"V_STATIC": 32}, {"V_STATIC": 0}]}},
            "number 2: V_STATIC is 127",
        ),
    ],
)
def test_content_that_differs_is_named(lab, content, complaint):
    lab.step(close_signal="E5")
    fails(lab, complaint, expect_next="west > A 3", with_=content)


def test_a_failure_shows_its_place_the_nearest_message_and_the_trace(lab):
    lab.step(close_signal="E5")
    with pytest.raises(ScenarioFailure) as failure:
        lab.expect("west > A 3", {"ends_at": "E6"}, within=2)
    first, *rest = str(failure.value).splitlines()
    assert first.startswith(f"{__file__}:{failure.tb.tb_lineno}: expect: west > A 3")
    assert "within 2 s" in rest[0]
    assert "Movement authority  3050 m from 256/20" in rest[1]
    assert any("* close_signal: E5" in line for line in rest)
    assert any("west > east 201 Pre-announcement" in line for line in rest)


def test_expectations_are_met_in_order(lab):
    fails(lab, "it came before this step", expect="west > east 201", within=5)


def test_a_message_that_is_late_or_early_does_not_do(rbc_lab):
    late, early = rbc_lab("border"), rbc_lab("border")
    fails(late, "No such message came within 1 s", expect="west > east 201", within=1)
    fails(early, "before the 30 s", expect="west > east 201", after=30)


def test_in_any_order_takes_either_order_and_goes_on_after_the_last(rbc_lab):
    lab = rbc_lab("border")
    lab.step(in_any_order=[{"expect": "east > west 221"}, {"expect": "west > east 201"}])
    fails(lab, "before this step", expect="west > east 202", within=0.5)


def test_a_forbidden_message_fails_the_step_that_forbade_it(lab):
    lab.step(forbid="west > east 204")
    lab.step(cancel_route="W4-E5")
    fails(lab, "(?s)forbid: west > east 204.*This must not come", wait=1)


def test_a_ban_is_checked_after_the_last_step_too():
    with pytest.raises(ScenarioFailure, match="must not come"), ScenarioLab("border") as lab:
        lab.expect("west > A 3", {"ends_at": "E8"})
        lab.step(forbid="west > east 204")
        lab.step(cancel_route="W4-E5")


def test_a_ban_ends_with_its_time_its_message_or_a_lift(lab):
    lab.step(forbid="west > east 204", for_=1)
    lab.step(forbid="west > east 204", as_="ban")
    lab.step(forbid="west > east 204", until="west > A 3")
    lab.step(lift="ban")
    lab.step(cancel_route="W4-E5")
    assert lab.expect("west > east 204")["NID_ENGINE"] == 101


def test_always_holds_every_such_message_to_the_content(lab):
    lab.step(always="west > A 3", with_={"packet 131": "present"})
    lab.step(close_signal="E5")
    lab.step(wait=1)
    lab.step(close_signal="W4")
    fails(lab, "This one differs", wait=1)


@pytest.mark.parametrize(
    ("step", "complaint"),
    [
        ({"train": "A", "mode": "SR"}, "mode is FS, not SR"),
        ({"train": "A", "past": "W3"}, r"its front is at main 2\+500, not past W3"),
        ({"train": "A", "before": "W2"}, "not before W2"),
        ({"train": "A", "obeys": "east", "within": 2}, "obeys is west"),
        ({"train": "A", "speed": "< 10", "for_": 20}, "No longer so"),
        ({"train": "A", "restrictions": [50]}, "restrictions is"),
        ({"train": "A", "authority_ends_at": "E5", "within": 1}, r"is main 7\+950"),
        ({"rbc": "east", "sees": "A", "role": "supervised"}, "role is approaching"),
        ({"route": "W4-E5", "is_": "free"}, "the route is locked"),
        ({"link": ["west", "east"], "connections": 2}, "connections at west is 1"),
        ({"stop_train": "A", "at": "east"}, "refuses: this RBC does not supervise"),
        ({"stop_train": "A", "at": "west", "refused": True}, "should have refused"),
        ({"set_route": "W4-E5"}, "already set"),
        ({"confirm_track_ahead": "A"}, "the driver cannot"),
    ],
)
def test_a_state_or_an_action_that_is_not_so_fails(lab, step, complaint):
    fails(lab, complaint, **step)


def test_a_breach_of_safety_fails_a_scenario_whose_steps_all_pass(lab, monkeypatch):
    monkeypatch.setattr(_Survey, "_shows_proceed", lambda *_: True)
    monkeypatch.setattr(_Survey, "_objection", lambda *_: None)
    lab.step(occupy="e7")
    fails(lab, "safety rule 2", wait=1)


def arrivals(lab, nid):
    found = []
    wiretap = lab._bench.stage.lab.wiretap
    wiretap.on_arrived.append(lambda seen: found.append(seen) if seen.nid in nid else None)
    return found


def test_each_message_fault_does_what_it_says(rbc_lab):
    lab = rbc_lab("border", rbcs={"west": {"scripted": True}}, trains={"A": {"scripted": True}})
    lab.step(send="west > east 201")
    arrived = arrivals(lab, {202})
    for number, fault in enumerate(
        [
            {"drop": "west > east 202"},
            {"corrupt": "west > east 202"},
            {"wait": 0},
            {"delay": "west > east 202", "by": 2.5},
            {"repeat": "west > east 202"},
            {"reorder": "west > east 202"},
            {"wait": 0},
            {"corrupt": "west > east 202", "set": {"N_REMAINTSR": 10}},
        ]
    ):
        lab.step(**fault)
        lab.step(send="west > east 202", with_={"N_REMAINTSR": number, "D_REMAINDISTANCE": 0})
        lab.step(wait=0.9)
    assert [seen.message["N_REMAINTSR"] for seen in arrived] == [2, 4, 4, 3, 6, 5, 10]


def test_a_scripted_party_sends_any_octets_again_and_again(rbc_lab):
    lab = rbc_lab("border", trains={"A": {"scripted": True}})
    lab.step(send="A > west 155", hex="9b 00", every=1, as_="noise")
    lab.step(wait=2.5)
    lab.step(lift="noise")
    lab.step(wait=5)
    assert [seen.data for seen in lab.messages if seen.link == "radio"] == [b"\x9b\0"] * 3


def test_a_run_repeats_exactly(rbc_lab):
    def run():
        lab = rbc_lab("three-areas", tcp=False)
        lab.step(wait=20)
        return lab.messages

    assert run() == run()
