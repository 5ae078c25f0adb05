"""The JSON objects that travel, over TCP and MQTT alike."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

VERSION = 1
PROTOCOL = f"ixl/{VERSION}"
MAX_FRAME = 4 << 20
BEATS_IN_TIMEOUT = 3

Timeout = Annotated[float, Field(ge=0.1, le=600)]
_Text = Annotated[str, Field(min_length=1, max_length=80)]
_Hex = Annotated[str, Field(pattern=r"^[0-9a-f]{32,128}$")]


class ProtocolError(Exception):
    """The peer is silent, has left or has broken the protocol. The text says how."""


class _Frame(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True)


class Challenge(_Frame):
    type: Literal["challenge"] = "challenge"
    protocol: _Text
    nonce: _Hex


class Hello(_Frame):
    type: Literal["hello"] = "hello"
    protocol: _Text
    rbc: _Text
    run: _Text
    timeout: Timeout
    nonce: _Hex
    proof: _Hex | None = None


class Welcome(_Frame):
    type: Literal["welcome"] = "welcome"
    proof: _Hex | None = None


class Items(_Frame):
    type: Literal["snapshot", "change"]
    run: _Text | None = None  # only where no connection tells one sender from the next
    seq: int
    items: list[dict[str, Any]]


class Heartbeat(_Frame):
    type: Literal["heartbeat"] = "heartbeat"
    run: _Text | None = None
    seq: int  # that of the last snapshot or change


class Bye(_Frame):
    type: Literal["bye"] = "bye"
    run: _Text | None = None
    cause: Annotated[str, Field(max_length=500)]


Frame = Challenge | Hello | Welcome | Items | Heartbeat | Bye
_FRAME = TypeAdapter[Frame](Annotated[Frame, Field(discriminator="type")])


def encode_frame(frame: Frame) -> bytes:
    absent = {name for name, value in vars(frame).items() if value is None}
    return frame.model_dump_json(exclude=absent).encode()


def decode_frame(data: bytes) -> Frame:
    if len(data) > MAX_FRAME:
        raise ProtocolError(f"a frame is longer than {MAX_FRAME} bytes")
    try:
        return _FRAME.validate_json(data)
    except ValidationError as error:
        raise garbled("frame", error) from None


def garbled(what: str, error: ValidationError) -> ProtocolError:
    first = error.errors()[0]
    place = ".".join(map(str, first["loc"]))
    return ProtocolError(f"garbled {what}: {place}{': ' if place else ''}{first['msg']}"[:200])
