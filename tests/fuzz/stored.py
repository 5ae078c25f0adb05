"""What programs write for others to read: captures, records and the state store."""

import json
import sqlite3
from contextlib import closing, suppress
from functools import cache

from euroradio.language import encode
from rbc.cli._capture import decode_capture
from rbc.cli.trace import trace
from rbc.server.directory import Endpoint, settings_of
from rbc.server.state import Keeper, StateError, Store
from tests.euroradio.capture.captures import LINK_LAYERS, conversation, pcap, pcapng
from tests.euroradio.language.samples import POSITION, to_track
from tests.euroradio.support import KEY, KINDS, ends, output
from tests.fuzz.target import JSON_WORDS, as_command, scratch, target
from tests.rbc.server.stored import FORMATS, demo

STORE = (FORMATS / "state-1.sqlite").read_bytes()


def traffic(kind):
    pair = ends(kind)
    for number in range(7):
        pair[0].tick(0)
        if number == 5:
            pair[0].send(encode(to_track(136, POSITION), 2), 0)
        if number == 6:
            pair[0].release(0)
        for side, ports in enumerate([(40000, 7911), (7911, 40000)]):
            if data := output(pair[side]):
                pair[1 - side].receive(0, data, 0)
                yield *ports, data


def capture_seeds():
    for number, layer in enumerate(LINK_LAYERS):
        segments = conversation(traffic(KINDS[number % len(KINDS)]))
        yield pcap(segments, layer, "<>"[number % 2])
        yield pcapng(segments, layer, "><"[number % 2], nanoseconds=number > 3)


@target(capture_seeds, examples=40)
def capture(data):
    with as_command():
        decode_capture(scratch("capture", data), [KEY.octets.hex()], 2, True, len(data) % 2)


@target(lambda: [(FORMATS / "record-1.jsonl").read_bytes()], JSON_WORDS, examples=40)
def record(data):
    files = {"html": scratch("chart.html"), "pcapng": scratch("trace.pcapng")}
    for options in {"fields": True}, {"as_json": True, "train": ["501"]}, files:
        with as_command():
            trace([scratch("record.jsonl", data)], **options)


@cache
def west():
    endpoints = {name: Endpoint.as_configured(rbc) for name, rbc in demo().rbcs.items()}
    return settings_of("west", demo(), endpoints), demo().line_of("west")


def restore(path):
    with suppress(StateError), closing(Store(path, demo().rbcs["west"].identity)) as store:
        Keeper(store, *west()).commands()


@target(lambda: [STORE], examples=40)
def store_file(data):
    restore(scratch("state.sqlite", data))


def row_seeds():
    with closing(sqlite3.connect(scratch("state.sqlite", STORE))) as database:
        rows = [
            [kind, name, json.loads(command), *rest]
            for _, kind, name, command, *rest in database.execute("SELECT * FROM settings")
        ]
    rows.append(["stop_train", "501", {"engine": 501}, None, None, None])
    yield "\n".join(map(json.dumps, [*rows, [129], [130], [127]])).encode()


@target(row_seeds, JSON_WORDS, examples=40)
def store_rows(data):
    """A sound database with unsound rows. Each line is a setting, or a free NID_TSR."""
    path = scratch("state.sqlite", STORE)
    with closing(sqlite3.connect(path)) as database, database:
        database.executescript(
            "PRAGMA synchronous = OFF; DELETE FROM settings; DELETE FROM free_tsr_ids"
        )
        for line in data.splitlines():
            with suppress(ValueError, TypeError, OverflowError, RecursionError, sqlite3.Error):
                row = [json.dumps(v) if isinstance(v, list | dict) else v for v in json.loads(line)]
                table = "settings" if len(row) > 1 else "free_tsr_ids"
                database.execute(f"INSERT INTO {table} VALUES (NULL{', ?' * len(row)})", row)
    restore(path)
