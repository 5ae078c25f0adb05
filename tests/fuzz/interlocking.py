"""The interlocking protocol in both directions. An input is a frame on each line."""

import ixl_adapter as ixl
from ixl_adapter.mqtt.stream import Follower, Publisher
from ixl_adapter.simulated import SimulatedInterlocking
from ixl_adapter.tcp.session import InterlockingSession, RbcSession, Received
from ixl_adapter.testing import LAYOUT, RBC, RecordedLog
from ixl_adapter.wire import Hub
from ixl_adapter.wire.codec import INDICATIONS, REQUESTS
from ixl_adapter.wire.frames import ProtocolError
from tests.fuzz.target import JSON_WORDS, target

SOME_INDICATIONS = [
    ixl.RouteStatus("A-B", state=ixl.RouteState.LOCKED, train=7),
    ixl.PointStatus("1", lie=ixl.Lie.NORMAL),
    ixl.SectionStatus("a", occupant=7),
    ixl.SignalStatus("A", proceed=True, speed=60),
    ixl.HotBoxStatus("h", train=7),
    ixl.BerthStatus("a", running_number="501"),
]
SOME_REQUESTS = [
    ixl.TrainReport(7, ("a", "p")),
    ixl.RouteRequest(7, ("B-C", "B-S"), "p"),
    ixl.ReleaseConsent("A-B", True),
    ixl.StopConsent("B", True),
    ixl.EntryConsent("A", True, False),
    ixl.SignalHold("B", True),
    ixl.TrainGone(7),
]


def sessions(secret):
    terms = {"timeout": 3, "secret": secret, "nonce": "ab" * 16}
    return RbcSession(0, RBC, "run", **terms), InterlockingSession(0, [RBC], **terms)


def listeners():
    """What takes the items at the RBC, and at the interlocking."""
    interlocking = SimulatedInterlocking(LAYOUT, lambda *_: None)
    hub = Hub(interlocking.adapter, LAYOUT, [RBC], lambda *_: None, RecordedLog())
    picture = ixl.Picture()

    def at_interlocking(run, items, complete):
        hub.take(RBC, run, items, complete=complete)
        INDICATIONS.encode(hub.snapshot())

    return lambda _, items, complete: picture.apply(ixl.Update(items, complete)), at_interlocking


def tcp_seeds():
    for secret in None, "secret":
        pair, said = sessions(secret), [b"", b""]
        for side in 1, 0, 1:
            said[side] += (data := pair[side].data_to_send())
            list(pair[1 - side].receive(data, 0))
        for side, items in enumerate((SOME_REQUESTS, SOME_INDICATIONS)):
            pair[side].send(items[:3], 0, complete=True)
            pair[side].tick(1)
            pair[side].send(items[3:], 1)
            pair[side].say_bye("stopped")
            yield said[side] + pair[side].data_to_send()


@target(tcp_seeds, JSON_WORDS)
def interlocking_tcp(data):
    pair = sessions("secret" if b'"proof"' in data else None)
    for session, listen in zip(pair, listeners(), strict=True):
        try:
            for chunk in data[:50], data[50:]:
                for event in session.receive(chunk, 0):
                    if isinstance(event, Received):
                        listen("run", event.items, event.complete)
            session.tick(1)
        except ProtocolError as error:
            session.say_bye(str(error))


def mqtt_seeds():
    for codec, items in (INDICATIONS, SOME_INDICATIONS), (REQUESTS, SOME_REQUESTS):
        source = Publisher(codec, "run", lambda items=items: items[:3])
        sent = source.snapshot(), source.beat(), source.change(items[3:]), source.beat()
        yield b"\n".join(each.payload for each in (*sent, source.bye("stopped")))


@target(mqtt_seeds, JSON_WORDS)
def interlocking_mqtt(data):
    for codec, listen in zip((INDICATIONS, REQUESTS), listeners(), strict=True):
        follower = Follower(codec, 3, listen, str.encode)
        for now, payload in enumerate(data.split(b"\n")):
            follower.receive(payload, now, retained=not now)
            follower.tick(now)
