"""Profile files. Each states only what differs from the one that it extends."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rbc.config.document import MAX_DEPTH, Document
from rbc.config.shipped import locate
from rbc.settings import Profile


def load_profile(path: Path) -> Profile:
    return _load(path, ())


def _load(path: Path, extended_by: tuple[Path, ...]) -> Profile:
    document = Document(path, "profile", patient=True)
    parent = None
    if reference := document.data.pop("extends", None):
        with document.checking("extends"):
            if len(extended_by) >= MAX_DEPTH:
                raise ValueError(f"the profiles extend one another more than {MAX_DEPTH} deep")
            parent = locate(str(reference), "profile", path)
            if parent.resolve() in (path.resolve(), *extended_by):
                parent = None
                raise ValueError("the profiles extend one another in a circle")
    base = _load(parent, (*extended_by, path.resolve())) if parent else Profile()
    profile = document.validate(Profile, overlay(base.model_dump(), document.data))
    document.raise_mistakes()
    return profile


def overlay(base: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """`base` with `changes` laid over it, entry by entry."""
    merged = dict(base)
    for key, value in changes.items():
        both = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = overlay(merged[key], value) if both else value
    return merged
