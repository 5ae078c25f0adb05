"""The virtual network, and real loopback sockets under asyncio and uvloop."""

import asyncio
import socket
import time
from importlib import import_module
from unittest.mock import AsyncMock

import pytest

from euroradio import Address, LinkSettings, RadioServer, RbcLinks, VirtualNetwork, call_rbc
from euroradio.tcp import TcpNetwork
from tests.euroradio.support import (
    ANY_PORT,
    EAST,
    KEYS,
    TRAIN,
    WEST,
    Border,
    Recorder,
    Socket,
    dial,
)


def test_virtual_streams_take_the_latency_and_stay_in_order():
    network, server = VirtualNetwork(latency=0.25), Socket()
    network.listen(Address("0.0.0.0", 7911), lambda: server)
    client = dial(network, Address("127.0.0.1", 7911))
    client.stream.write(b"slow ")
    network.latency = 0
    client.stream.write(b"fast")
    client.stream.close()
    assert client.causes == []
    assert network.run_until(lambda: server.causes, 5)
    assert (server.data, network.now(), client.causes) == (b"slow fast", 0.75, ["closed here"])


def test_virtual_ports_are_exclusive():
    network = VirtualNetwork()
    first, second = (network.listen(ANY_PORT, Socket) for _ in range(2))
    assert first.address != second.address
    with pytest.raises(OSError, match="in use"):
        network.listen(Address("0.0.0.0", first.address.port), Socket)
    first.close()
    assert network.listen(first.address, Socket).address == first.address


def test_virtual_timers_run_in_order_unless_cancelled():
    network, calls = VirtualNetwork(), []
    for name, when in [("c", 2), ("a", 1), ("b", 1), ("later", 9)]:
        network.call_at(when, lambda name=name: calls.append(name))
    network.call_at(1, lambda: calls.append("cancelled")).cancel()
    start = network.utc()
    assert not network.run_until(lambda: "later" in calls, 3)
    assert (calls, network.now(), (network.utc() - start).seconds) == (["a", "b", "c"], 3, 3)


def test_virtual_runs_repeat_exactly():
    first, second = (Border().connect().cable(0) for _ in range(2))
    assert (first.written, first.data) == (second.written, second.data)


@pytest.fixture(params=["asyncio", "uvloop"])
def on_tcp(request):
    """Runs a coroutine function with a network of its own. No callback may raise."""
    pytest.importorskip(request.param)

    def run(scenario, **options):
        errors = []

        async def main():
            asyncio.get_running_loop().set_exception_handler(lambda _, e: errors.append(e))
            network = TcpNetwork(**options)
            try:
                async with asyncio.timeout(20):
                    await scenario(network)
            finally:
                await network.aclose()

        with asyncio.Runner(loop_factory=import_module(request.param).new_event_loop) as runner:
            runner.run(main())
        assert errors == []

    return run


async def until(predicate):
    while not predicate():  # noqa: ASYNC110
        await asyncio.sleep(0.002)


async def connect(network):
    server, client = Socket(), Socket()
    listener = network.listen(ANY_PORT, lambda: server)
    network.dial(listener.address, client)
    await until(lambda: server.stream and client.stream)
    return server, client


def test_a_train_calls_over_tcp(on_tcp):
    async def scenario(network):
        rbc, train = Recorder(), Recorder()
        address = RadioServer(network, WEST, KEYS, rbc).listen(ANY_PORT)
        channel = call_rbc(network, address, TRAIN, WEST, KEYS, train)
        await until(lambda: train.up)
        messages = [b"%d" % number * 100 for number in range(200)]
        for message in messages:
            channel.send(message)
            rbc.channels[0].send(b"unread when the train closes")
        channel.close()
        await until(lambda: rbc.ends and train.ends)
        assert rbc.messages == messages
        assert rbc.ends[0][1] and train.ends[0][1]

    on_tcp(scenario)


@pytest.mark.parametrize(("service_class", "defence"), [("D", "TTS"), ("A", "EC")])
def test_two_rbcs_link_and_relink_over_tcp(on_tcp, service_class, defence):
    async def scenario(network):
        west, east = Recorder(), Recorder()
        settings = LinkSettings(service_class=service_class, defence=defence)
        called, calling = RbcLinks(network, EAST, KEYS), RbcLinks(network, WEST, KEYS)
        to_west = called.expect(WEST, LinkSettings(), east)
        to_east = calling.call(EAST, [called.listen(ANY_PORT)] * 2, settings, west)
        await until(lambda: west.up and east.up)
        to_west.close()
        await until(lambda: west.story == east.story == ["up", "down", "up"])
        to_east.send(b"hello")
        await until(lambda: east.messages and to_west.link_count == 2)
        assert (east.messages, east.faults) == ([b"hello"], [])
        calling.close()
        called.close()

    on_tcp(scenario, speed=20)


def test_a_taken_port_raises_and_a_closed_one_refuses(on_tcp):
    async def scenario(network):
        listener = network.listen(ANY_PORT, Socket)
        with pytest.raises(OSError, match="in use"):
            network.listen(listener.address, Socket)
        listener.close()
        client = Socket()
        network.dial(listener.address, client)
        assert client.causes == []
        await until(lambda: client.causes)
        assert (client.stream, client.causes) == (None, ["connection refused"])

    on_tcp(scenario)


async def test_a_name_is_looked_up_for_every_dial_within_the_time_allowed(monkeypatch):
    network, clients = TcpNetwork(), [Socket() for _ in range(3)]
    address = network.listen(ANY_PORT, Socket).address
    found = [(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP, "", tuple(address))]
    look_up = AsyncMock(side_effect=[socket.gaierror(-2, "not yet"), found])
    monkeypatch.setattr(asyncio.get_running_loop(), "getaddrinfo", look_up)
    for client in clients[:2]:
        network.dial(Address("rbc.invalid", address.port), client)
        await until(lambda client=client: client.stream or client.causes)

    async def never(*_, **__):
        await asyncio.Event().wait()

    look_up.side_effect = never
    impatient = TcpNetwork(dial_timeout=0.01)
    impatient.dial(Address("rbc.invalid", address.port), clients[2])
    await until(lambda: clients[2].causes)
    causes = [list(client.causes) for client in clients]
    await asyncio.gather(network.aclose(), impatient.aclose())
    assert causes == [["host not found (not yet)"], [], ["no answer within 0.01 s"]]


def test_streams_have_keep_alive_and_no_delay(on_tcp):
    async def scenario(network):
        for end in await connect(network):
            raw = end.stream._transport.get_extra_info("socket")
            assert raw.getsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE)
            assert raw.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
            assert raw.getsockopt(socket.IPPROTO_TCP, socket.TCP_KEEPINTVL) == 3
            assert end.stream.peer_host == end.stream.local_host == "127.0.0.1"

    on_tcp(scenario)


def test_a_peer_that_does_not_read_is_cut_off(on_tcp):
    async def scenario(network):
        with socket.create_server(ANY_PORT) as deaf:
            client = Socket()
            network.dial(Address(*deaf.getsockname()), client)
            await until(lambda: client.stream)
            while not client.causes:
                client.stream.write(bytes(1 << 18))
                await asyncio.sleep(0)
        assert client.causes == ["the peer does not read what is sent to it"]

    on_tcp(scenario)


def test_aclose_drains_and_reports_every_stream_and_dial(on_tcp):
    async def scenario(network):
        other, server, client, abandoned = TcpNetwork(), Socket(), Socket(), Socket()
        address = network.listen(ANY_PORT, lambda: server).address
        other.dial(address, client)
        await until(lambda: client.stream)
        client.stream.write(bytes(1 << 20))
        other.dial(address, abandoned)
        await other.aclose()
        assert (client.causes, abandoned.causes) == (["closed here"], ["dial abandoned"])
        await until(lambda: server.causes)
        assert len(server.data) == 1 << 20

    on_tcp(scenario)


@pytest.mark.parametrize("speed", [1, 30])
def test_a_timer_never_rings_early_or_out_of_order(on_tcp, speed):
    async def scenario(network):
        calls = []
        times = [network.now() + step * 0.00037 * speed for step in range(50)]
        for when in reversed(times):
            network.call_at(when, lambda when=when: calls.append((when, network.now() >= when)))
        network.call_at(times[3], calls.clear).cancel()
        await until(lambda: len(calls) == len(times))
        assert calls == [(when, True) for when in times]

    on_tcp(scenario, speed=speed)


def test_a_stall_is_no_jump_of_sped_up_time(on_tcp):
    async def scenario(network):
        before = network.now()
        time.sleep(0.05)  # noqa: ASYNC251
        await asyncio.sleep(0)
        assert 0 < network.now() - before < 0.5  # Uncapped, it would be 2.5 s.

    on_tcp(scenario, speed=50)


@pytest.mark.parametrize("passes", range(6))
def test_closing_does_not_wait_for_a_dial_that_is_just_connecting(on_tcp, passes):
    caller = Socket()

    async def scenario(network):
        network.dial(network.listen(ANY_PORT, Socket).address, caller)
        for _ in range(passes):
            await asyncio.sleep(0)
        await network.aclose()

    on_tcp(scenario)
    assert len(caller.causes) == 1
