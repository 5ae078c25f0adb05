"""The text of a lab file and a line file for any number of RBCs in a row."""

from collections.abc import Callable, Iterator

from rbc.track import format_km

MAX_RBCS = 50
_BLOCK = 1500  # metres
_BLOCKS_PER_AREA = 3
_SETBACK = 50  # of a marker from the section joint, which is its danger point
_START = 350  # of a train's front from the end of the line


def chain_lab(count: int) -> str:
    """It names `line.yaml`, `profile.yaml` and `keys.yaml`."""
    return "\n".join(_lab(count)) + "\n"


def chain_line(count: int) -> str:
    length = count * _BLOCKS_PER_AREA * _BLOCK
    lines = [
        "# An invented double-track line. It lists no routes, so each marker has one to the next.",
        "# Positions are km+metres. A table such as `rbc` gives the value from each position on.",
        "format: line/1",
        f"name: Chain of {count} (invented)",
        "nid_c: 256",
        "",
        "tracks:",
        *_track("up", "rising", count, 1000, format_km),
        "",
        *_track("down", "falling", count, 2000, lambda run: format_km(length - run)),
    ]
    return "\n".join(lines) + "\n"


def _lab(count: int) -> Iterator[str]:
    blocks = count * _BLOCKS_PER_AREA
    yield from ("format: lab/1", f"name: Chain of {count}", "")
    yield from ("line: line.yaml", "profile: profile.yaml", "keys: keys.yaml", "", "rbcs:")
    for number in range(1, count + 1):
        port = 7901 + 10 * number
        yield f"  rbc{number}:"
        yield from ("    nid_c: 256", f"    nid_rbc: {number}")
        yield "    host: 127.0.0.1  # where trains and neighbours reach it"
        yield "    bind: 127.0.0.1  # 0.0.0.0 lets other machines in"
        if number == 1:
            yield f"    ports: [{port}, 30993]"
        else:
            yield from (f"    ports: {port}", f"    link_ports: {port + 1}")
    if count > 1:
        yield from ("", "links:")
        yield from (f"  - {{caller: rbc{n}, called: rbc{n + 1}}}" for n in range(1, count))
    yield from ("", "trains:")
    for engine, track, km in (501, "up", _START), (502, "down", blocks * _BLOCK - _START):
        start, goal = f"{track} {format_km(km)}", f"{track[0].upper()}{blocks}"
        yield f"  IC {engine}: {{engine: {engine}, start: {start}, to: {goal}, repeat: true}}"


def _track(
    name: str, direction: str, count: int, groups_from: int, after: Callable[[float], str]
) -> Iterator[str]:
    """`after` gives the position that a train has reached when it has run some metres."""
    blocks, letter = count * _BLOCKS_PER_AREA, name[0].upper()
    yield f"  {name}:"
    yield from ("    from: 0+000", f"    to: {format_km(blocks * _BLOCK)}")
    yield from (f"    direction: {direction}", "    speed: 160", "    gradient: 0", "    rbc:")
    yield from (
        f"      {format_km(n * _BLOCKS_PER_AREA * _BLOCK)}: rbc{n + 1}" for n in range(count)
    )
    yield "    sections:"
    yield from (f"      {format_km(n * _BLOCK)}: T{letter}{n + 1}" for n in range(blocks))
    yield from ("    markers:", f"      {letter}0: {after(0)}")
    for n in range(1, blocks + 1):
        yield f"      {letter}{n}: {{at: {after(n * _BLOCK - _SETBACK)}, danger_point: {_SETBACK}}}"
    yield "    balise_groups:"
    for n in range(blocks):
        border = "  # a border" if n and n % _BLOCKS_PER_AREA == 0 else ""
        yield f"      {groups_from + 2 * n + 1}: {after(n * _BLOCK or _START - 100)}{border}"
        yield f"      {groups_from + 2 * n + 2}: {after((n + 1) * _BLOCK - 3 * _SETBACK)}"
