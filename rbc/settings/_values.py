"""The base of every group of options, and the kinds of value that they share."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

Speed = Annotated[int, Field(ge=0, le=600, multiple_of=5)]
Metres = Annotated[int, Field(ge=0, le=32_766)]
Seconds = Annotated[float, Field(gt=0, le=86_400)]
WholeSeconds = Annotated[int, Field(ge=1, le=254)]
TimerSeconds = Annotated[int, Field(ge=2, le=1022)]
Unlimited = Literal["unlimited"]
Carrier = Literal["authority", "message"]
Moment = Literal[
    "session",
    "taking_charge",
    "train_data",
    "located",
    "announcement",
    "first_authority",
    "entry_authority",
    "entered",
]


class Options(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", use_attribute_docstrings=True, allow_inf_nan=False
    )
