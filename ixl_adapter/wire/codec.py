"""Indications and requests as JSON objects, derived from their dataclasses.

An object's `kind` is the name of its class in snake case, and its members are the fields.
"""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields
from typing import Any, Generic, TypeVar, get_args

from pydantic import TypeAdapter, ValidationError

from ixl_adapter.indications import Indication
from ixl_adapter.requests import Request
from ixl_adapter.wire.frames import ProtocolError, garbled

Item = TypeVar("Item")


class Codec(Generic[Item]):
    def __init__(self, union: object) -> None:
        self.kinds: Mapping[str, type] = {_kind_of(each): each for each in get_args(union)}
        self._names = {each: kind for kind, each in self.kinds.items()}
        self._members = {
            kind: {"kind", *(field.name for field in fields(each))}
            for kind, each in self.kinds.items()
        }
        self._adapters = {kind: TypeAdapter[Item](each) for kind, each in self.kinds.items()}

    def encode(self, items: Iterable[Item]) -> list[dict[str, Any]]:
        named = ((self._names[type(item)], item) for item in items)
        return [
            {"kind": kind, **self._adapters[kind].dump_python(item, mode="json")}
            for kind, item in named
        ]

    def decode(
        self, objects: object, skipped: Callable[[str], None] = lambda kind: None
    ) -> tuple[Item, ...]:
        """Raises ProtocolError. A kind that a later release may know goes to `skipped`."""
        if not isinstance(objects, list):
            raise ProtocolError("garbled items: not a list")
        items = []
        for each in objects:
            if not isinstance(each, dict) or not isinstance(kind := each.get("kind"), str):
                raise ProtocolError("garbled item: it has no kind")
            if kind in self.kinds:
                items.append(self._item(kind, each))
            else:
                skipped(kind)
        return tuple(items)

    def _item(self, kind: str, members: dict[str, Any]) -> Item:
        # A misspelt `out_of_service` must not pass for a section in service.
        if strays := members.keys() - self._members[kind]:
            raise ProtocolError(f"garbled {kind}: it has no member {min(strays)[:80]!r}")
        try:
            return self._adapters[kind].validate_json(json.dumps(members), strict=True)
        except ValidationError as error:
            raise garbled(kind, error) from None


def _kind_of(item_class: type) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", item_class.__name__).lower()


INDICATIONS = Codec[Indication](Indication)
REQUESTS = Codec[Request](Request)
