"""Where a console listens, and who may use it."""

import re
from dataclasses import dataclass, field

from euroradio import Address
from ixl_adapter.wire.access import is_loopback

DEFAULT_PORT = 7910
TOKEN_VARIABLE = "RBC_CONSOLE_TOKEN"
_TOKEN = re.compile(r"[!-~]{16,512}")


@dataclass(frozen=True, slots=True)
class Access:
    """Raises ValueError for a weak token, or for none where others could reach the console."""

    address: Address
    token: str | None = field(default=None, repr=False)
    hosts: tuple[str, ...] = ()
    """Names by which it may be called, besides loopback and the address that was called."""

    def __post_init__(self) -> None:
        if self.token is not None and not _TOKEN.fullmatch(self.token):
            raise ValueError("the console's token must be 16 to 512 ASCII characters, no spaces")
        if self.token is None and not is_loopback(self.address.host):
            raise ValueError(
                f"a console on {self.address.host} needs a token: "
                f"set {TOKEN_VARIABLE}, or give --console-token-file"
            )
