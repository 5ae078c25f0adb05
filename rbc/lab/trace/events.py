"""Messages and all else that a record or a scenario tells of, in one form."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from euroradio.language import DecodeError
from rbc.applications.subpackets import describe
from rbc.lab.wiretap import LANGUAGES, Seen
from rbc.server.record import Entry, reader

RemarkKind = Literal["note", "command", "interlocking", "request", "connection", "lost", "step"]


@dataclass(frozen=True, slots=True)
class Remark:
    """Anything but a message."""

    time: float
    kind: RemarkKind
    rbc: str | None
    text: str
    engines: frozenset[int] = frozenset()
    neighbour: str | None = None
    severity: str = "info"
    is_routine: bool = False
    ends_connection: bool = False


@dataclass(slots=True, unsafe_hash=True)
class Tampered(Seen):
    """A message with which a scenario has interfered."""

    fate: str = ""


Event = Seen | Remark


@dataclass(slots=True)
class Parties:
    rbcs: dict[str, tuple[int, int]] = field(default_factory=dict)
    """NID_C and NID_RBC, by name."""
    trains: dict[int, str] = field(default_factory=dict)

    def name_of(self, party: str | int) -> str:
        return party if isinstance(party, str) else self.trains.get(party, f"engine {party}")


def events_in(entries: Iterable[Entry], parties: Parties) -> Iterator[Event]:
    """`parties` learns the names as the records bring them."""
    headers: dict[str, reader.Header] = {}
    for header, line in entries:
        if headers.get(header.rbc) is not header:
            headers[header.rbc] = header
            parties.rbcs |= header.rbcs
            parties.trains |= {engine: name for name, engine in header.trains.items()}
        yield _event(header.rbc, line, parties)


def noted(time: float, rbc: str, severity: str, event: str, details: Mapping[str, Any]) -> Remark:
    neighbour = details.get("neighbour")
    return Remark(
        time,
        "note",
        rbc,
        ": ".join(filter(None, (event, _in_words(details)))),
        _engines_in([details]),
        neighbour if isinstance(neighbour, str) else None,
        severity,
        is_routine=severity == "debug",
    )


def engine_in(seen: Seen) -> int | None:
    """The train that a message is from, to or about."""
    for party in seen.sender, seen.receiver:
        if isinstance(party, int):
            return party
    return seen.message.get("NID_ENGINE") if seen.message else None


def described(seen: Seen) -> str:
    """Field by field."""
    try:
        return describe(LANGUAGES[seen.link], seen.data, seen.version)
    except DecodeError as error:
        return f"undecodable: {error}"


def _event(rbc: str, line: reader.Line, parties: Parties) -> Event:
    time = line.time
    match line:
        case reader.MessageLine(sender=sender, receiver=receiver):
            is_radio = isinstance(sender, int) or isinstance(receiver, int)
            link: Literal["radio", "rbc"] = "radio" if is_radio else "rbc"
            seen = Seen(time, sender, receiver, link, line.version, line.data)
            if sender == 0 and seen.message:  # it called without an identity
                return replace(seen, sender=seen.message.get("NID_ENGINE") or 0)
            return seen
        case reader.NoteLine():
            return noted(time, rbc, line.severity, line.event, line.details)
        case reader.CommandLine(command=command, refusal=refusal):
            text = _item(command) + (f", refused: {refusal}" if refusal else "")
            severity = "warning" if refusal else "info"
            return Remark(time, "command", rbc, text, _engines_in([command]), severity=severity)
        case reader.InterlockingLine(indications=items):
            text = "; ".join(map(_item, items)) or "contact lost"
            text = f"in full: {text}" if line.complete and items else text
            return Remark(time, "interlocking", rbc, text, _engines_in(items), is_routine=True)
        case reader.RequestLine(request=request):
            engines = _engines_in([request])
            return Remark(time, "request", rbc, _item(request), engines, is_routine=True)
        case reader.ConnectionLine(peer=peer, up=is_up):
            return Remark(
                time,
                "connection",
                rbc,
                f"{'up' if is_up else 'down'}: {parties.name_of(peer)}",
                frozenset([peer] if isinstance(peer, int) else []),
                peer if isinstance(peer, str) else None,
                is_routine=True,
                ends_connection=not is_up,
            )
        case reader.LostLine(entries=count, cause=cause):
            text = f"{count} {'entry is' if count == 1 else 'entries are'} missing: {cause}"
            return Remark(time, "lost", rbc, text, severity="warning")


def _engines_in(items: Iterable[Mapping[str, Any]]) -> frozenset[int]:
    values = (item.get(name) for item in items for name in ("engine", "train", "occupant"))
    return frozenset(value for value in values if isinstance(value, int))


def _item(members: Mapping[str, Any]) -> str:
    rest = dict(members)
    kind = str(rest.pop("kind", "")).removesuffix("_status").replace("_", " ")
    return " ".join(filter(None, (kind, str(rest.pop("name", "")), _in_words(rest))))


def _in_words(members: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={_value(v)}" for name, v in members.items() if v is not None)


def _value(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"[{' '.join(map(_value, value))}]" if isinstance(value, list) else str(value)
