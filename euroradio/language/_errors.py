"""What goes wrong with a message, and where."""


class LanguageError(ValueError):
    """A message breaks the rules of the language.

    `field` is the variable at fault and `offset` its first bit, counted from 0 at the start of
    the message. `packet` is the number of the packet that it lies in, if any.
    """

    def __init__(self, reason: str, field: str, offset: int, packet: int | None = None) -> None:
        super().__init__(reason, field, offset, packet)
        self.reason = reason
        self.field = field
        self.offset = offset
        self.packet = packet

    def __str__(self) -> str:
        within = "" if self.packet is None else f", in packet {self.packet}"
        return f"{self.field} at bit {self.offset}{within}: {self.reason}"


class DecodeError(LanguageError):
    """The octets are not a valid message: the sender's fault."""


class EncodeError(LanguageError):
    """The values do not make a valid message: the caller's fault."""
