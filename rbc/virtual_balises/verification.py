"""Trackside Verification: tells one train's reader which track it is on."""

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import islice

from euroradio.language import UNKNOWN_LRBG, Message, Mode, Record
from ixl_adapter import Lie
from rbc.applications import Channel, Context, Handler, Parcel, Payload
from rbc.virtual_balises import packets
from rbc.virtual_balises.augmentation import AugmentationService
from rbc.virtual_balises.dissemination import Dissemination
from rbc.virtual_balises.options import VirtualBaliseOptions
from rbc.virtual_balises.packets import write

_LISTS_REMEMBERED = 8
_PATIENCE = 30.0  # seconds, after which a train that has not answered is shown as without a reader
_LIE_CODES = {lie: code for code, lie in packets.LIES.items()}


class Status(StrEnum):
    """Of a train's reader."""

    UNCHECKED = "unchecked"
    CHECKING = "checking"
    ABSENT = "absent"
    ACTIVE = "active"
    INACTIVE = "inactive"


@dataclass(frozen=True, slots=True)
class Trackside:
    options: VirtualBaliseOptions
    context: Context
    service: AugmentationService
    points_ids: Mapping[str, int]
    served: dict[int, Dissemination] = field(default_factory=dict)  # by engine


class Verification(Handler):
    def __init__(self, trackside: Trackside, channel: Channel) -> None:
        self._trackside = trackside
        self._channel = channel
        self._status = Status.UNCHECKED
        self._remark = ""  # why the reader is inactive, or else what it knows of its place
        self._patience = channel.timer(self._give_up_waiting)
        self._position: Parcel | None = None
        self._lists: deque[tuple[int, dict[str, Lie]]] = deque(maxlen=_LISTS_REMEMBERED)
        self._awaits_list = False

    def session_opened(self) -> None:
        """A reader keeps its place, but gets nothing until its versions are checked again."""
        self._status, self._remark = Status.UNCHECKED, ""
        if dissemination := self._trackside.served.get(self._channel.engine):
            dissemination.stop()

    def review(self) -> None:
        channel = self._channel
        # An on-board keeps only three messages from an RBC that has yet to take it over.
        is_listening = channel.is_supervised and channel.report["M_MODE"] not in (Mode.TR, Mode.SF)
        if self._status is Status.UNCHECKED and is_listening:
            self._status = Status.CHECKING
            self._patience.start(_PATIENCE)
            versions = {
                "M_IFPROTOVER": packets.PROTOCOL_VERSION,
                "M_DBVERSION": self._trackside.options.map_version,
            }
            channel.deliver(write(packets.VERSIONS, **versions))
        elif self._status is Status.ACTIVE:
            self._trackside.served[channel.engine].review()

    def reported(self, payloads: Sequence[Payload]) -> None:
        heard = self._read(payloads)
        if self._status in (Status.UNCHECKED, Status.ACTIVE):
            heard.pop(packets.VERSION_RESULT, None)
        for result in heard[packets.VERSION_RESULT][:1]:
            self._take_result(result)
        if self._status is Status.ACTIVE and self._channel.is_supervised:
            self._serve(heard)

    def with_authority(self, points: Mapping[str, Lie]) -> Sequence[Payload]:
        if self._status is not Status.ACTIVE:
            return ()
        self._awaits_list = False
        nearest = dict(islice(points.items(), packets.MOST_ROWS))
        if not self._lists or self._lists[-1][1] != nearest:
            self._lists.append(((self._lists[-1][0] + 1) % 256 if self._lists else 1, nearest))
        rows = [
            Record(M_PTID=self._trackside.points_ids[name], Q_PTSTATUS=_LIE_CODES[lie])
            for name, lie in nearest.items()
        ]
        return [write(packets.POINTS, M_PTSTATUSID=self._lists[-1][0], points=rows)]

    def status(self) -> Mapping[str, str]:
        is_served = self._channel.engine in self._trackside.served
        words = {"reader": self._status.value, "augmentation": "open" if is_served else "closed"}
        subject = "position" if self._status is Status.ACTIVE else "cause"
        return words | ({subject: self._remark} if self._remark else {})

    def closed(self) -> None:
        if dissemination := self._trackside.served.pop(self._channel.engine, None):
            dissemination.stop()
            self._channel.note("info", "augmentation channel closed")

    def _read(self, payloads: Sequence[Payload]) -> defaultdict[int, list[Message]]:
        heard: defaultdict[int, list[Message]] = defaultdict(list)
        for payload in payloads:
            try:
                subpacket = packets.read(payload)
                if subpacket.nid < packets.VERSION_RESULT:
                    raise ValueError(f"44/{subpacket.nid} is not one that a reader sends")
                if len(heard[subpacket.nid]) >= packets.MOST_REQUESTS:
                    raise ValueError(f"the message has too many of 44/{subpacket.nid}")
            except ValueError as error:
                self._channel.note("warning", "sub-packet dropped", cause=str(error))
            else:
                heard[subpacket.nid].append(subpacket)
        return heard

    def _give_up_waiting(self) -> None:
        if self._status is Status.CHECKING:
            self._status = Status.ABSENT
            self.closed()

    def _take_result(self, result: Message) -> None:
        """A reader repeats it until it is served, so one that has to wait gets the next place."""
        trackside, channel = self._trackside, self._channel
        served, options = trackside.served, trackside.options
        if not result["Q_IFPROTOVERCHKRES"]:
            self._deactivate("its protocol version differs")
        elif result["Q_DBVALIDATE"] != 1:
            self._deactivate("its map version differs")
        elif channel.engine not in served and len(served) >= options.max_trains:
            self._deactivate(f"the limit of {options.max_trains} readers is reached")
        else:
            self._status, self._awaits_list = Status.ACTIVE, True
            channel.note("info", "reader active")
            if channel.engine not in served:
                served[channel.engine] = Dissemination(
                    trackside.service, trackside.context.line, channel, options.correction_period
                )
            served[channel.engine].begin()
            channel.repeat_authority()  # one that it already holds came without its points

    def _deactivate(self, cause: str) -> None:
        if (self._status, self._remark) != (Status.INACTIVE, cause):
            self._channel.note("warning", "reader inactive", cause=cause)
        self._status, self._remark = Status.INACTIVE, cause
        self.closed()

    def _serve(self, heard: Mapping[int, list[Message]]) -> None:
        channel = self._channel
        dissemination = self._trackside.served[channel.engine]
        rough, asked = heard[packets.ROUGH_POSITION], heard[packets.POSITION_REQUEST]
        source = rough[0] if rough and not channel.location else channel.report
        dissemination.train_is_near(source["NID_LRBG"])
        self._remark = "on the map"
        if asked:
            self._remark = "track unknown" if asked[0].rows("candidates") else "no satellite fix"
            self._validate_position()
        # Until it has a list of ours, the reader speaks of one from the RBC before.
        for request in () if self._awaits_list else heard[packets.POINTS_REQUEST]:
            self._judge_points(request["M_PTSTATUSID"], request["M_PTID"])
        dissemination.judge(heard[packets.DETECTION_REQUEST])

    def _validate_position(self) -> None:
        if self._position:
            self._position.withdraw()
        if location := self._channel.location:
            report = location.report
            fields = {name: report[name] for name in packets.COPIED_FROM_REPORT}
            fields["NID_PRVLRBG"] = report["NID_PRVLRBG"] if report.nid == 1 else UNKNOWN_LRBG
            self._position = self._channel.deliver(write(packets.VALID_POSITION, **fields))

    def _judge_points(self, list_id: int, points_id: int) -> None:
        """Confirmed if that list gave the lie in which the train's path leads over them."""
        told = dict(self._lists).get(list_id, {})
        name = next((each for each in told if self._trackside.points_ids[each] == points_id), None)
        is_right = name is not None and self._channel.lie_of(name) is told[name]
        if not is_right:
            self._channel.note("warning", "points not confirmed", points=name or points_id)
        check = packets.CONFIRMED if is_right else packets.FAILED
        ids = {"M_PTSTATUSID": list_id, "M_PTID": points_id}
        self._channel.send(write(packets.POINTS_VERDICT, Q_PRINTEGRITYCHECK=check, **ids))
