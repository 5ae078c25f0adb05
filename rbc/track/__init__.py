"""The track as a graph, what stands on it, and paths along it. Distances are in metres."""

from rbc.track.graph import (
    BaliseGroup,
    Direction,
    Edge,
    Exit,
    Leg,
    Marker,
    ReleaseSpeed,
    Span,
    format_km,
)
from rbc.track.line import (
    Condition,
    ConditionKind,
    Crossing,
    Detector,
    Line,
    Overlap,
    Route,
)
from rbc.track.path import Path, Steering

__all__ = [
    "BaliseGroup",
    "Condition",
    "ConditionKind",
    "Crossing",
    "Detector",
    "Direction",
    "Edge",
    "Exit",
    "Leg",
    "Line",
    "Marker",
    "Overlap",
    "Path",
    "ReleaseSpeed",
    "Route",
    "Span",
    "Steering",
    "format_km",
]
