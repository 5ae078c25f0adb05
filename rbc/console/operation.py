"""One route of the API. The same entry checks its requests and gives its OpenAPI description."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from aiohttp import web
from pydantic import BaseModel, ValidationError

from rbc.console.models import Refusal

JSON = "application/json"


@dataclass(frozen=True, slots=True, kw_only=True)
class Operation:
    name: str
    path: str
    description: str
    answer: Callable[[web.Request, Any], Awaitable[BaseModel | web.StreamResponse]]
    """Gets the request, and its arguments as an instance of `takes`."""
    gives: type[BaseModel] | str
    """A model, or a media type."""
    takes: type[BaseModel] | None = None
    """The query of a GET, or the body of a POST."""
    method: Literal["GET", "POST"] = "GET"
    tag: str = "State"
    refusals: Mapping[int, str] = field(default_factory=dict)
    """Besides those of the guard, and those for unusable arguments."""
    needs_token: bool = True
    extensions: Mapping[str, object] = field(default_factory=dict)

    async def handle(self, request: web.Request) -> web.StreamResponse:
        result = await self.answer(request, await self._arguments(request))
        if isinstance(result, BaseModel):
            return web.json_response(text=result.model_dump_json())
        return result

    async def _arguments(self, request: web.Request) -> BaseModel | None:
        if not self.takes:
            return None
        try:
            if self.method == "GET":
                return self.takes.model_validate(dict(request.query))
            if request.content_type != JSON:  # which a form on another site cannot send
                raise Refusal(415, f"send the command as {JSON}")
            return self.takes.model_validate_json(await request.read(), strict=True)
        except ValidationError as error:
            raise Refusal(422, _in_words(error)) from None


def _in_words(error: ValidationError) -> str:
    return "; ".join(
        f"{'.'.join(map(str, each['loc'])) or 'body'}: {each['msg'].removeprefix('Value error, ')}"
        for each in error.errors()
    )
