"""Where callers wait until they have proved who they are."""

from collections.abc import Iterator
from typing import Generic, TypeVar

_Caller = TypeVar("_Caller")


class Lobby(Generic[_Caller]):
    """When it is full, the oldest caller of the host that has the most makes room.

    To refuse the newest instead would let a few idle connections lock everyone out.
    """

    def __init__(self, places: int) -> None:
        self.refusal = f"more than {places} calls are in set-up (limit on handshakes)"
        self._places = places
        self._hosts: dict[_Caller, str] = {}
        self._by_host: dict[str, dict[_Caller, None]] = {}

    def __contains__(self, caller: _Caller) -> bool:
        return caller in self._hosts

    def __iter__(self) -> Iterator[_Caller]:
        return iter(list(self._hosts))

    def enter(self, caller: _Caller, host: str) -> _Caller | None:
        """Returns the caller that must now be sent away, if any. It stays until it leaves."""
        self._hosts[caller] = host
        self._by_host.setdefault(host, {})[caller] = None
        if len(self._hosts) <= self._places:
            return None
        return next(iter(max(self._by_host.values(), key=len)))

    def leave(self, caller: _Caller) -> None:
        if (host := self._hosts.pop(caller, None)) is not None:
            del self._by_host[host][caller]
            if not self._by_host[host]:
                del self._by_host[host]
