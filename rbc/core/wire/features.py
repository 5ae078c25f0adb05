"""The packets for what lies along the line: axle loads, crossings, traction and reversing."""

from collections.abc import Iterator, Sequence

from euroradio.language import Packet, Record
from handover.translation import translate_route_packets
from rbc.core.authority import Authority, AxleLoadArea, Reversing, RoadArea, TractionChange
from rbc.core.wire import codes
from rbc.core.wire.relaying import relay
from rbc.core.wire.scale import Frame, Ruler


def render_features(authority: Authority, frame: Frame, ruler: Ruler) -> Iterator[Packet]:
    """Our own and the neighbour's, of which a message may hold only one packet 39 and one 51."""
    own = [_traction(each, frame, ruler) for each in authority.traction_changes]
    if authority.axle_loads:
        own.append(_axle_loads(authority.axle_loads, frame, ruler))
    by_nid = {packet.nid: packet for packet in translate_route_packets(own, 2, frame.version)}
    yield from (_level_crossing(each, frame) for each in authority.level_crossings)
    for packet in relay(authority.relayed, frame, ruler):
        if packet.nid not in by_nid:
            yield packet
        elif packet.nid == 51:
            by_nid[51] = _continued(by_nid[51], packet)
    yield from by_nid.values()
    for area in authority.reversing:
        yield from _reversing(area, frame)


def _traction(change: TractionChange, frame: Frame, ruler: Ruler) -> Packet:
    return ruler.packet(
        39,
        frame,
        D_TRACTION=ruler.down(change.at),
        M_VOLTAGE=change.traction.voltage,
        NID_CTRACTION=change.traction.system,
    )


def _axle_loads(areas: Sequence[AxleLoadArea], frame: Frame, ruler: Ruler) -> Packet:
    rows = [
        Record(
            D_AXLELOAD=distance,
            L_AXLELOAD=length,
            Q_FRONT=0,
            axle_loads=[
                Record(M_AXLELOADCAT=codes.axle_load_code(category), V_AXLELOAD=speed // 5)
                for category, speed in area.speeds.items()
            ],
        )
        for area, (distance, length) in zip(areas, ruler.areas(a[:2] for a in areas), strict=True)
    ]
    return ruler.packet(51, frame, Q_TRACKINIT=0, restrictions=rows)


def _continued(own: Packet, relayed: Packet) -> Packet:
    rows, (first, *rest) = own.rows("restrictions"), relayed.rows("restrictions")
    distance = max(first["D_AXLELOAD"] - sum(row["D_AXLELOAD"] for row in rows), 0)
    return own.replace(restrictions=[*rows, first.replace(D_AXLELOAD=distance), *rest])


def _level_crossing(road: RoadArea, frame: Frame) -> Packet:
    ruler, crossing = Ruler.reaching(frame.origin, road.end), road.crossing
    distance, length = next(ruler.areas([road[:2]]))
    packet = ruler.packet(88, frame, NID_LX=crossing.nid, D_LX=distance, L_LX=length, Q_LXSTATUS=0)
    if road.is_protected:
        return packet
    area = crossing.stopping_area
    return packet.replace(
        Q_LXSTATUS=1,
        V_LX=crossing.speed // 5,
        Q_STOPLX=int(area is not None),
        L_STOPLX=None if area is None else ruler.length(area),
    )


def _reversing(area: Reversing, frame: Frame) -> Iterator[Packet]:
    ruler = Ruler.reaching(frame.origin, area.end)
    start = ruler.up(area.start)
    length = max(ruler.down(area.end) - start, 0)
    yield ruler.packet(138, frame, D_STARTREVERSE=start, L_REVERSEAREA=length)
    yield ruler.packet(139, frame, D_REVERSE=ruler.length(area.distance), V_REVERSE=area.speed // 5)
