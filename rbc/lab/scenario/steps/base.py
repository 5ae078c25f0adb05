"""What every step has: a verb with its subject, further entries, and a place in a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from rbc.lab.scenario.cast import Cast

if TYPE_CHECKING:
    from rbc.lab.scenario.stage import Stage, Thread


@dataclass(frozen=True)
class Names:
    """Marks an entry as the name of something in the lab, which is checked on loading."""

    kind: str


Duration = Annotated[float, Field(ge=0, le=1_000_000)]
Content = Mapping[str, Any]
TrainName = Annotated[str, Names("simulated train")]
OwnRbc = Annotated[str, Names("RBC of ours")]

VERBS: dict[str, type[Step]] = {}


class Step(BaseModel):
    """A subclass names its verbs, and gets what follows the verb as `subject`."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, allow_inf_nan=False)
    verbs: ClassVar[tuple[str, ...]] = ()

    _verb: str = PrivateAttr("")
    _source: str = PrivateAttr("")
    _text: str = PrivateAttr("")

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        VERBS.update(dict.fromkeys(cls.__dict__.get("verbs", ()), cls))

    @property
    def verb(self) -> str:
        return self._verb

    @property
    def source(self) -> str:
        """Its file and line, and those of the steps that called it."""
        return self._source

    @property
    def text(self) -> str:
        return self._text

    def locate(self, verb: str, source: str, text: str) -> None:
        self._verb, self._source, self._text = verb, source, text

    def prepare(self, cast: Cast) -> None:
        """Hold the step against the lab. Raises ValueError or LookupError."""
        check_names(self, cast)

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        """Yield whenever the step must wait."""
        raise NotImplementedError


class Action(Step):
    """A step that does something at once. What follows is expected of the time after it."""

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        stage.catch_up(thread)
        stage.acted(self.text)
        self.act(stage)
        return ()

    def act(self, stage: Stage) -> None:
        raise NotImplementedError


def check_names(model: BaseModel, cast: Cast) -> None:
    for name, info in type(model).model_fields.items():
        value = getattr(model, name)
        for mark in (each for each in info.metadata if isinstance(each, Names)):
            for each in value if isinstance(value, tuple) else filter(None, [value]):
                cast.check(mark.kind, each)
