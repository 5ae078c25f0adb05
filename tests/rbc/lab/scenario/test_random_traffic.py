"""Two RBCs under random traffic and faults: always safe, and every train gets across in the end."""

from hypothesis import given, settings
from hypothesis import strategies as st

from rbc.testing import ScenarioLab

# Each starts so near the border that the faults fall into its handover.
JOURNEYS = {
    "up": {"engine": 1, "start": "up 5+300", "to": "E3"},
    "up, following": {"engine": 2, "start": "up 4+400", "to": "E1"},
    "down": {"engine": 3, "start": "down 6+700", "to": "W4"},
    "down, following": {"engine": 4, "start": "down 7+900", "to": "W2"},
}
MESSAGES = [
    *(f"{a} > {b} {nid}" for a, b in [("west", "east"), ("east", "west")] for nid in ["any", 205]),
    *(f"* > * {nid}" for nid in (201, 202, 203, 204, 221, 222, 223)),
]
RADIO_MESSAGES = [f"* > * {nid}" for nid in (3, 8, 15, 18, 24, 32, 129, 136, 146, 147, 156, 159)]
RBCS = st.sampled_from(["west", "east"])


def lasting(begin, end, subject, **entries):
    return {begin: subject, **entries}, {end: subject, **entries}


@st.composite
def message_faults(draw, patterns):
    verb = draw(st.sampled_from(["drop", "delay", "repeat", "reorder", "corrupt"]))
    label = f"fault {draw(st.uuids())}"
    fault = {verb: draw(st.sampled_from(patterns)), "count": draw(st.integers(1, 6)), "as": label}
    if verb in ("delay", "repeat"):
        fault["by"] = draw(st.sampled_from([0.5, 4, 20]))
    return fault, {"lift": label}


@st.composite
def restrictions(draw):
    rbc = draw(RBCS)
    track, start = draw(st.sampled_from(["up", "down"])), 5500 if rbc == "west" else 6300
    name = f"tsr {draw(st.uuids())}"
    extent = {"from": f"{track} {start}", "to": f"{track} {start + 300}", "speed": 80}
    return {"set_tsr": name, "at": rbc, **extent}, {"revoke_tsr": name, "at": rbc}


def disturbances(trains):
    """Pairs of steps: one that begins a fault, and one that ends it."""
    signals = st.sampled_from(["W13", "E1", "E12", "W2"])
    sections = st.sampled_from(["U6", "U7", "D6", "D7"])
    return st.one_of(
        message_faults(MESSAGES),
        message_faults(MESSAGES),
        message_faults(RADIO_MESSAGES),
        st.just(lasting("cut_link", "restore_link", ["west", "east"])),
        st.just(lasting("cut_link", "restore_link", ["west", "east"], connection=1)),
        st.sampled_from(trains).map(lambda train: lasting("cut_radio", "restore_radio", train)),
        RBCS.map(lambda rbc: lasting("cut_interlocking", "restore_interlocking", rbc)),
        signals.map(lambda marker: lasting("close_signal", "open_signal", marker)),
        sections.map(lambda section: lasting("occupy", "vacate", section)),
        restrictions(),
        RBCS.map(lambda rbc: ({"restart": rbc, "after": 0}, {"wait": 0})),
    )


@st.composite
def runs(draw):
    names = draw(st.lists(st.sampled_from(list(JOURNEYS)), min_size=1, max_size=3, unique=True))
    versions = st.fixed_dictionaries({"m_version": st.sampled_from([16, 33])})
    head = {
        "profile": draw(st.sampled_from(["default", "rfi-av"])),
        "rbcs": {"west": draw(versions), "east": {**draw(versions), "link_ports": [1, 2]}},
        "links": [{"caller": "west", "called": "east", "connections": 2}],
        "interlocking": {"train_describer": draw(st.booleans())},
        "trains": {name: {**JOURNEYS[name], "radios": draw(st.integers(1, 2))} for name in names},
    }
    timed = st.tuples(st.integers(0, 90), st.integers(1, 45), disturbances(names))
    timeline = []
    for start, duration, (begin, end) in draw(st.lists(timed, min_size=1, max_size=6)):
        timeline += (start, begin), (start + duration, end)
    return head, sorted(timeline, key=lambda entry: entry[0])


def play(head, timeline):
    with ScenarioLab("demo", **head) as lab:
        for time, step in timeline:
            lab.step(wait_until=time)
            lab.step(**step)
            if "restart" in step:
                lab.step(wait=0.5)
        for train in head["trains"]:
            lab.step(train=train, arrived=True, within=900)


@settings(max_examples=25)
@given(runs())
def test_the_monitor_stays_silent_and_every_train_gets_across(run):
    play(*run)
