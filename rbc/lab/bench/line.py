"""The generated line: one track of equal blocks, and the lab file for it.

Block `n` has section `Sn`, with a balise group on its first joint and marker `Mn` just before that.
"""

import socket
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from euroradio import Key, KeyTable
from ixl_adapter import Layout, RoutePlan

BLOCK = 1500  # metres
TRACK = "main"
NID_C = 256
LOOPBACK = "127.0.0.1"
RBCS = "west", "east"

_KEY = "01020407080b0d0e10131516191a1c1f20232526292a2c2f"  # Subset-037 Annex E
KEYS = KeyTable(default=Key.parse(_KEY))

_DANGER_POINT = 50
_GRADIENTS = 0, 4, -3, 8, -6
_SPEEDS = 160, 200, 180
_BLOCKS_AT_ONE_SPEED = 4


def section(block: int) -> str:
    return f"S{block}"


def route(block: int) -> str:
    return f"M{block}-M{block + 1}"


def marker_at(block: int) -> int:
    """Where the route into a block begins."""
    return max(block * BLOCK - _DANGER_POINT, 0)


def group_of(block: int) -> int:
    """As NID_LRBG."""
    return NID_C << 14 | block


def group_at(nid_lrbg: int) -> int:
    return (nid_lrbg - group_of(0)) * BLOCK


def layout(blocks: int) -> Layout:
    plans = [RoutePlan(route(n), f"M{n}", f"M{n + 1}", [section(n)]) for n in range(blocks)]
    return Layout([section(n) for n in range(blocks)], {}, plans)


def write_lab(
    folder: Path, blocks: int, trains: int, area_of: Callable[[int], str] = lambda block: RBCS[0]
) -> tuple[Path, int]:
    """Return the lab file, and the port on which its RBCs will call their interlocking.

    All that it does not have to say is left at its default, the profile too.
    """
    names = [name for name in RBCS if name in set(map(area_of, range(blocks)))]
    interlocking, link, *ports = _free_ports(2 + len(names))
    lab = [
        "format: lab/1",
        "name: Benchmark",
        "line: line.yaml",
        "keys: keys.yaml",
        f"interlocking: {{adapter: tcp, port: {interlocking}}}",
        "rbcs:",
    ]
    for number, (name, port) in enumerate(zip(names, ports, strict=True), 1):
        lab += f"  {name}:", f"    nid_c: {NID_C}", f"    nid_rbc: {number}"
        lab += f"    ports: {port}", f"    max_trains: {trains}"
    if len(names) > 1:
        lab += f"    link_ports: {link}", f"links: [{{caller: {names[0]}, called: {names[1]}}}]"
    folder.mkdir()
    (folder / "keys.yaml").write_text(f"format: keys/1\ndefault: {_KEY}\n")
    (folder / "line.yaml").write_text("\n".join(_line_file(blocks, area_of)) + "\n")
    (folder / "lab.yaml").write_text("\n".join(lab) + "\n")
    return folder / "lab.yaml", interlocking


def _line_file(blocks: int, area_of: Callable[[int], str]) -> list[str]:
    def table(value_of: Callable[[int], object]) -> list[str]:
        changes = (n for n in range(blocks) if not n or value_of(n) != value_of(n - 1))
        return [f"{n * BLOCK}: {value_of(n)}" for n in changes]

    tables = {
        "rbc": table(area_of),
        "sections": table(section),
        "speed": table(lambda n: _SPEEDS[n // _BLOCKS_AT_ONE_SPEED % len(_SPEEDS)]),
        "gradient": table(lambda n: _GRADIENTS[n % len(_GRADIENTS)]),
        "markers": [
            f"M{n}: {{at: {marker_at(n)}, danger_point: {_DANGER_POINT}}}"
            for n in range(blocks + 1)
        ],
        "balise_groups": [f"{n}: {n * BLOCK}" for n in range(1, blocks)],
    }
    lines = ["format: line/1", "name: Benchmark", f"nid_c: {NID_C}", "tracks:", f"  {TRACK}:"]
    lines += "    from: 0", f"    to: {blocks * BLOCK}"
    for name, entries in tables.items():
        lines += f"    {name}:", *(f"      {entry}" for entry in entries)
    return lines


def _free_ports(count: int) -> list[int]:
    with ExitStack() as held:
        sockets = [held.enter_context(socket.create_server((LOOPBACK, 0))) for _ in range(count)]
        return [each.getsockname()[1] for each in sockets]
