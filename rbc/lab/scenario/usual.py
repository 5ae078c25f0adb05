"""The usual content of each message that a scripted party sends, for a step to depart from."""

from math import ceil

from euroradio.language import Message, Packet, Record
from handover import Limits
from rbc.config.journeys import Journey
from rbc.config.values import Place
from rbc.lab.evc import TrainData, outgoing
from rbc.lab.evc.odometer import Fix, Odometer
from rbc.lab.scenario.scripted import ScriptedRbc, ScriptedTrain, Wire
from rbc.lab.scenario.shapes import distances_to
from rbc.track import Crossing

DOUBT = 10
"""Metres either way, in a scripted train's position reports."""

_FROM_ACCEPTING = (221, 222, 223, 224)
_UNACKNOWLEDGED = (205, 222, 223)


def from_train(train: ScriptedTrain, wire: Wire, nid: int) -> Message:
    answered = wire.latest(9) if nid in (137, 138) else wire.latest()
    stop = wire.latest(15, 16)
    stored = train.journey.stored
    return Message(
        nid,
        _position(train),
        *_train_data(train.journey, wire.version),
        T_TRAIN=train.stamp(),
        NID_ENGINE=train.journey.train.engine,
        T_TRAIN_REF=answered["T_TRAIN"] if answered else None,
        NID_EM=stop["NID_EM"] if stop else None,
        Q_EMERGENCYSTOP=2 if stop and stop.nid == 16 else 0,
        Q_MARQSTREASON=1,
        Q_STATUS=int(train.journey.train.position == "valid") if stored else 2,
    )


def from_rbc(
    rbc: ScriptedRbc, wire: Wire, nid: int, train: Journey, crossing: Crossing, end: Place | None
) -> Message:
    acknowledged = next((m for m in reversed(wire.heard.values()) if m.get("M_ACK")), None)
    proposal = wire.latest(224)
    if nid in _FROM_ACCEPTING:
        packets = _route_information(rbc, crossing, end)
    else:
        packets = _train_data(train, wire.version)
    return Message(
        nid,
        *packets,
        **rbc.header(),
        NID_ENGINE=train.train.engine,
        NID_C_BG=crossing.group.nid_c,
        NID_BG=crossing.group.nid_bg,
        M_ACK=int(nid not in _UNACKNOWLEDGED),
        T_RBCACK=acknowledged["T_RBC"] if acknowledged else None,
        T_RBCCONF=proposal["T_RBC"] if proposal else None,
        Q_RRIMACHANGE=1,
        **Limits().to_fields(wire.version),
    )


def crossing_for(rbc: ScriptedRbc, wire: Wire, nid: int, border: int | None) -> Crossing:
    """The one named, else the one last heard of, else the first that suits the message."""
    line, ends = rbc.lab.config.line, {rbc.rbc.name, wire.peer}
    heard = next((m for m in reversed(wire.heard.values()) if "NID_BG" in m), None)
    last = heard["NID_C_BG"] << 14 | heard["NID_BG"] if heard else None
    crossings = [each for each in line.crossings.values() if {each.leaves, each.enters} == ends]
    if not crossings or (border is not None and border not in {c.group.nid for c in crossings}):
        raise LookupError(f"there is no such border between {' and '.join(sorted(ends))}")
    return min(
        crossings,
        key=lambda each: (
            each.group.nid != (border or last),
            (each.enters == rbc.rbc.name) != (nid in _FROM_ACCEPTING),
            each.beyond.direction is not line.directions[each.group.track],
        ),
    )


def _train_data(journey: Journey, version: int) -> list[Packet]:
    entry = journey.train
    number = entry.running_number or str(entry.engine)
    data = TrainData(number, entry.length, entry.max_speed, entry.deceleration)
    return [outgoing.train_data(data, version), outgoing.running_number(data)]


def _position(train: ScriptedTrain) -> Packet:
    odometer = Odometer()
    odometer.speed = train.speed / 3.6
    if not (stored := train.journey.stored):
        return outgoing.position_report(odometer, train.mode, train.level)
    at, group, nominal = stored
    odometer.restore(Fix(group.nid, at, nominal, group.accuracy))
    report = outgoing.position_report(odometer, train.mode, train.level)
    return report.replace(L_DOUBTOVER=DOUBT, L_DOUBTUNDER=DOUBT)


def _route_information(rbc: ScriptedRbc, crossing: Crossing, end: Place | None) -> list[Packet]:
    """Level track at the line's speed at the border. With no end, the null complement."""
    length = 0
    if end:
        found = distances_to(end, crossing.group.nid, crossing.nominal, rbc.lab.config.line)
        if not found:
            raise LookupError(f"`ends_at` does not lie beyond the border {crossing.group}")
        length = ceil(found[0])
    speed = Record(D_STATIC=0, V_STATIC=crossing.beyond.edge.speed // 5, Q_FRONT=0, categories=[])
    level = Record(D_GRADIENT=0, Q_GDIR=1, G_A=0)
    return [
        Packet(15, L_ENDSECTION=length),
        Packet(21, gradients=[level, level.replace(D_GRADIENT=length, G_A=255)]),
        Packet(27, speeds=[speed, speed.replace(D_STATIC=length, V_STATIC=127)]),
    ]
