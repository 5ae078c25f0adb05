"""Events as a pcapng file."""

from collections.abc import Iterable
from typing import BinaryIO

from euroradio import EtcsId
from euroradio.capture import Reconstruction, Station
from euroradio.identity import UNKNOWN_NID_RBC
from rbc.lab.summary import gist, title
from rbc.lab.trace.events import Event, Parties, Remark


def write_capture(stream: BinaryIO, events: Iterable[Event], parties: Parties) -> None:
    """It holds the messages only, each with its summary as the packet's comment."""

    def station(party: str | int) -> Station:
        if isinstance(party, int):
            return Station(EtcsId.engine(party), parties.name_of(party))
        return Station(EtcsId.rbc(*parties.rbcs.get(party, (0, UNKNOWN_NID_RBC))), party)

    capture = Reconstruction(stream)
    for event in events:
        if not isinstance(event, Remark):
            ends = station(event.sender), station(event.receiver)
            comment = f"{event.nid} {title(event)}  {gist(event)}".rstrip()
            capture.message(event.time, *ends, event.data, comment)
        elif event.ends_connection and event.rbc:
            peer = event.neighbour or min(event.engines, default=0)
            capture.disconnect(event.time, station(event.rbc), station(peer))
