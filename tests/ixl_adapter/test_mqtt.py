"""MQTT: the rules of a topic in memory, and then a real broker."""

import asyncio
import sys
from secrets import token_hex

import aiomqtt
import pytest

from ixl_adapter import AdapterError, SectionStatus, TrainReport
from ixl_adapter.mqtt import MqttOptions, MqttServer
from ixl_adapter.mqtt.stream import MOST_HEARTBEATS, Follower, Publisher
from ixl_adapter.testing import RBC, eventually
from ixl_adapter.wire import INDICATIONS
from tests.ixl_adapter.support import PASSWORD, Mosquitto, hub_of, new_interlocking

VACANT, OCCUPIED = SectionStatus("a", vacant=True), SectionStatus("a")


def publisher(run="one"):
    return Publisher(INDICATIONS, run, lambda: [VACANT])


class Listener:
    def __init__(self):
        self.events = []
        self.follower = Follower(
            INDICATIONS, 3, lambda run, *rest: self.events.append(rest), self.events.append
        )

    def hears(self, publication, now=0, retained=False):
        self.events.clear()
        self.follower.receive(publication.payload, now, retained=retained)
        return self.events


def test_retained_state_counts_only_once_a_live_frame_vouches_for_it():
    box, rbc = publisher(), Listener()
    assert rbc.hears(box.snapshot(), retained=True) == []
    assert rbc.hears(box.beat(), retained=True) == []
    other = publisher("two")
    other.snapshot()
    assert rbc.hears(other.beat()) == []
    assert rbc.hears(box.beat()) == [((VACANT,), True)]


def test_retained_state_is_never_shown_without_the_change_that_vouches_for_it():
    box, rbc = publisher(), Listener()
    rbc.hears(box.snapshot(), retained=True)
    assert rbc.hears(box.change([OCCUPIED])) == [((VACANT, OCCUPIED), True)]


def test_a_gap_is_a_loss_until_the_next_snapshot():
    box, rbc = publisher(), Listener()
    rbc.hears(box.snapshot())
    box.change([OCCUPIED])
    assert rbc.hears(box.change([VACANT])) == ["a change has seq 3 after 1"]
    assert rbc.hears(box.change([VACANT])) == []
    assert rbc.hears(box.beat()) == [((VACANT,), True)]
    retained = [box.beat().retain for _ in range(MOST_HEARTBEATS + 1)]
    assert retained == [False] * MOST_HEARTBEATS + [True]


def test_silence_noise_and_a_bye_are_losses_but_an_earlier_runs_will_is_not():
    box, rbc = publisher(), Listener()
    rbc.hears(box.snapshot())
    assert rbc.hears(box.beat(), now=2) == rbc.hears(publisher("old").bye("x"), now=4) == []
    rbc.follower.tick(4.9)
    assert rbc.events == []
    rbc.follower.tick(5)
    assert rbc.events == ["silent for 3 s"]
    assert rbc.hears(box.beat()) == [((VACANT,), True)]
    assert rbc.hears(box.beat()._replace(payload=b"{"))[0].startswith("garbled frame")
    assert rbc.hears(box.bye("enough")) == ["the peer said: enough"]


async def test_the_state_that_a_dead_interlocking_left_is_not_believed(broker, client):
    topic = token_hex(4)
    async with aiomqtt.Client(
        "127.0.0.1", broker.plain["port"], username="lab", password=PASSWORD
    ) as raw:
        box, place = publisher(), f"{topic}/v1/interlocking"
        await raw.publish(place, box.snapshot().payload, qos=1, retain=True)
        rbc = client("mqtt", **broker.plain, topic=topic, timeout=0.4)
        await rbc.lost("silent")
        assert not any(update.indications for update in rbc.updates)
        while not rbc.section("a").vacant:
            await raw.publish(place, box.beat().payload, qos=1)
            await asyncio.sleep(0.05)


async def test_the_will_of_a_killed_interlocking_is_a_loss_at_once(broker, client, tmp_path):
    options = broker.plain | {"topic": token_hex(4), "timeout": 600}
    entries = ", ".join(f"{key}: '{value}'" for key, value in options.items())
    (tmp_path / "lab.yaml").write_text(
        "format: lab/1\nname: x\nline: border\nkeys: test-keys\n"
        f"interlocking: {{adapter: mqtt, {entries}}}\nlinks: [{{caller: west, called: east}}]\n"
        "rbcs:\n  west: {nid_c: 1, nid_rbc: 1}\n"
        "  east: {nid_c: 1, nid_rbc: 2, ports: 0, link_ports: 0}"
    )
    command = sys.executable, "-m", "rbc", "ixl", tmp_path, "--name", "west"
    process = await asyncio.create_subprocess_exec(*command, stdout=asyncio.subprocess.PIPE)
    try:
        assert b"over mqtt" in await process.stdout.readline()
        rbc = client("mqtt", **options)
        await eventually(lambda: rbc.log.details_of("interlocking connected"), "contact")
    finally:
        process.kill()
        await process.wait()
    await rbc.lost("its connection to the broker was lost")


async def test_both_ends_outlast_a_restart_of_the_broker(tmp_path, client):
    own = Mosquitto(tmp_path)
    options = MqttOptions(**own.plain, timeout=0.6)
    server = MqttServer(hub_of(new_interlocking()), options, options.topics(RBC))
    await server.start()
    rbc = client("mqtt", **dict(options))
    for train in 7, 8:
        rbc.adapter.submit(TrainReport(train, ("a" if train == 7 else "p",)))
        with own.running():
            name = "a" if train == 7 else "p"
            await eventually(lambda n=name, t=train: rbc.section(n).occupant == t, "the report")
        await eventually(lambda: not rbc.updates[-1].indications, "the loss")
    await server.stop()


@pytest.mark.parametrize(
    ("listener", "changes", "cause"),
    [
        ("plain", {"password_file": None}, "Not authorized"),
        ("tls", {"ca_file": None}, "CERTIFICATE_VERIFY_FAILED"),
        ("tls", {"host": "127.0.0.1"}, "mismatch"),
    ],
)
async def test_a_refusal_is_logged_with_its_cause(
    broker, client, monkeypatch, listener, changes, cause
):
    monkeypatch.setenv("RBC_MQTT_PASSWORD", "not this one")
    rbc = client("mqtt", **getattr(broker, listener) | changes)
    await rbc.lost(cause)
    assert "not this one" not in str(rbc.log)


async def test_what_is_missing_is_named(client, monkeypatch, tmp_path):
    with pytest.raises(AdapterError, match=r"ca\.pem cannot be used for TLS: No such file"):
        client("mqtt", tls=True, ca_file=tmp_path / "ca.pem")
    monkeypatch.setitem(sys.modules, "aiomqtt", None)
    with pytest.raises(AdapterError, match=r"pip install 'etcs-rbc\[mqtt\]'"):
        client("mqtt")
