"""What all of the API's models share."""

from pydantic import BaseModel, ConfigDict

from rbc.track import Direction


class Model(BaseModel):
    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        use_attribute_docstrings=True,
        allow_inf_nan=False,
        json_schema_serialization_defaults_required=True,
    )


class Stretch(Model):
    """A stretch of one track. Positions are in metres, so km 12+345 is 12345."""

    track: str
    start: float
    """Its lower end."""
    end: float
    """Its higher end."""

    @classmethod
    def of(cls, span: tuple[str, float, float]) -> "Stretch":
        return cls(track=span[0], start=round(span[1], 1), end=round(span[2], 1))


class Place(Model):
    """A position on a track, and a way to face there."""

    track: str
    metres: float
    direction: Direction


class Problem(Model):
    """Why a request was not carried out."""

    error: str


class Refusal(Exception):
    """A request that cannot be carried out, with its HTTP status."""

    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


def group_name(nid: int) -> str:
    """NID_LRBG as `256/101`."""
    return "{}/{}".format(*divmod(nid, 1 << 14))
