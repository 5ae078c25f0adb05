"""Valid messages for tests: written out, drawn from the layouts, or from outside."""

import json
from functools import cache

from hypothesis import strategies as st

from euroradio.language import Message, Packet, Record, to_bcd
from euroradio.language.declare import Field, Mandatory, Optional, Payload, Rows, leaves

# fmt: off
AUTHORITY = Packet(15, Q_DIR=1, Q_SCALE=1, V_EMA=0, T_EMA=1023, sections=[], L_ENDSECTION=900,
                   Q_SECTIONTIMER=0, Q_ENDTIMER=0, Q_DANGERPOINT=0, Q_OVERLAP=0)
GRADIENTS = Packet(21, Q_DIR=1, Q_SCALE=1, gradients=[Record(D_GRADIENT=0, Q_GDIR=1, G_A=4),
                                                      Record(D_GRADIENT=900, Q_GDIR=0, G_A=255)])
SPEEDS = Packet(27, Q_DIR=1, Q_SCALE=1,
                speeds=[Record(D_STATIC=0, V_STATIC=32, Q_FRONT=0, categories=[])])
POSITION = Packet(0, Q_SCALE=0, NID_LRBG=4194405, D_LRBG=1234, Q_DIRLRBG=1, Q_DLRBG=1,
                  L_DOUBTOVER=50, L_DOUBTUNDER=50, Q_LENGTH=0, V_TRAIN=16, Q_DIRTRAIN=1,
                  M_MODE=2, M_LEVEL=3)
TRAIN_DATA = Packet(11, NC_CDTRAIN=2, NC_TRAIN=4, L_TRAIN=200, V_MAXTRAIN=32, M_LOADINGGAUGE=1,
                    M_AXLELOADCAT=4, M_AIRTIGHT=1, N_AXLE=16,
                    tractions=[Record(M_VOLTAGE=1, NID_CTRACTION=12)],
                    national_systems=[Record(NID_NTC=9)])


def plain_text(text):
    return Packet(72, Q_DIR=2, Q_SCALE=1, Q_TEXTCLASS=0, Q_TEXTDISPLAY=0,
                  D_TEXTDISPLAY=0, M_MODETEXTDISPLAY=15, M_LEVELTEXTDISPLAY=5,
                  L_TEXTDISPLAY=32767, T_TEXTDISPLAY=10,
                  M_MODETEXTDISPLAY_END=15, M_LEVELTEXTDISPLAY_END=5, Q_TEXTCONFIRM=0,
                  characters=[Record(X_TEXT=octet) for octet in text.encode("latin-1")])
# fmt: on


def to_train(nid, *packets, **fields):
    return Message(nid, *packets, **{"T_TRAIN": 5, "M_ACK": 1, "NID_LRBG": 4194405} | fields)


def to_track(nid, *packets, **fields):
    return Message(nid, *packets, **{"T_TRAIN": 5, "NID_ENGINE": 42} | fields)


def overwritten(data, offset, width, value):
    """The message with some of its bits changed."""
    shift = 8 * len(data) - offset - width
    number = int.from_bytes(data) & ~((2**width - 1) << shift) | value << shift
    return number.to_bytes(len(data))


def extended(data, end, *fields):
    """The first `end` bits of a message, then more (width, value) fields, with a true L_MESSAGE."""
    bits = f"{int.from_bytes(data):0{8 * len(data)}b}"[:end]
    bits += "".join(f"{value:0{width}b}" for width, value in fields)
    bits += "0" * (-len(bits) % 8)
    return overwritten(int(bits, 2).to_bytes(len(bits) // 8), 8, 10, len(bits) // 8)


@cache
def _values(language, version, name):
    variable = language.variables[version][name]
    if name in ("NID_RADIO", "NID_MN", "NID_OPERATIONAL"):
        width = variable.width // 4
        return st.integers(0, 10**width - 1).map(lambda number: to_bcd(str(number), width))
    if variable.width <= 15 and any(map(variable.is_spare, variable.span)):
        return st.sampled_from([value for value in variable.span if not variable.is_spare(value)])
    return st.integers(variable.span[0], variable.top or variable.span[-1])


def _draw_fields(draw, language, version, nodes, outer):
    fields = {}
    for leaf, conditions in leaves(nodes, version):
        known = outer | fields
        if not all(condition.holds(known[condition.key]) for condition in conditions):
            continue
        if isinstance(leaf, Field):
            fields[leaf.key] = draw(_values(language, version, leaf.name))
        elif isinstance(leaf, Rows):
            fields[leaf.key] = [
                Record(**_draw_fields(draw, language, version, leaf.body, known))
                for _ in range(leaf.leading + draw(st.integers(0, 2)))
            ]
        elif isinstance(leaf, Payload):
            fields[leaf.length_key] = draw(st.integers(0, 70))
            fields[leaf.key] = draw(st.integers(0, 2 ** fields[leaf.length_key] - 1))
    return fields


@st.composite
def packets(draw, language, version, packet_set, nid):
    fields = _draw_fields(draw, language, version, packet_set.layouts[nid].body, {})
    return Packet(nid, Q_DIR=draw(st.integers(0, 2)) if packet_set.directed else None, **fields)


def carried(layout, version):
    """The numbers of all packets that a message may carry."""
    return {
        nid
        for leaf, _ in leaves(layout.body, version)
        if isinstance(leaf, Mandatory) or (isinstance(leaf, Optional) and not leaf.only_tolerated)
        for nid in leaf.nids
    }


@st.composite
def messages(draw, language, version, nid, carrying=None):
    """A message with the packet `carrying`, or else with any one of its optional packets."""
    layout = language.messages[nid]
    fields = _draw_fields(draw, language, version, layout.body, {})
    nids, optional = [], []
    for leaf, conditions in leaves(layout.body, version):
        if isinstance(leaf, Mandatory) and all(c.holds(fields[c.key]) for c in conditions):
            nids.append(carrying if carrying in leaf.nids else draw(st.sampled_from(leaf.nids)))
        elif isinstance(leaf, Optional) and not leaf.only_tolerated:
            optional += leaf.nids
    if carrying in optional:
        nids.append(carrying)
    elif optional:
        nids += draw(st.lists(st.sampled_from(optional), max_size=1))
    drawn = [draw(packets(language, version, layout.packets, number)) for number in nids]
    return Message(nid, *drawn, **fields)


def every_message(language):
    return [(v, nid) for nid, layout in language.messages.items() for v in layout.versions]


def assert_round_trips(language, message, version):
    data = language.encode(message, version)
    assert language.decode(data, version) == message
    assert language.unflatten(language.flatten(data, version), version) == data
    assert language.message_name(message.nid) in language.describe(data, version)


def radio_vectors(folder):
    lines = (folder / "radio-messages.jsonl").read_text().splitlines()
    assert lines
    return [json.loads(line) for line in lines]


def on_board_messages(folder):
    """The version and log entry of each message that another on-board has sent."""
    found = []
    for run in json.loads((folder / "third-party-evc.json").read_text())["runs"]:
        m_versions = {c["connection"]: c.get("m_version") for c in run["connections"]}
        for entry in run["log"]:
            if "message" in entry and entry["direction"] == "evc_to_rbc":
                found.append((1 if m_versions[entry["connection"]] in (16, 17) else 2, entry))
    assert found
    return found
