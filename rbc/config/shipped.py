"""The labs, lines, profiles and scenarios that come with the package."""

import os
from pathlib import Path

from rbc.config.errors import no_such

_PACKAGE = Path(__file__).resolve().parent.parent
SHIPPED = next(p for p in (_PACKAGE / "_shipped", _PACKAGE.parent / "config") if p.is_dir())
DEMO_LAB = SHIPPED / "labs" / "demo.yaml"


def locate(reference: str, kind: str, beside: Path) -> Path:
    """A path from the file that mentions it or, with no suffix or folder, a shipped file's name."""
    if Path(reference).suffix or "/" in reference or "\\" in reference:
        path = beside.parent / reference.replace("\\", "/")
        if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for an overlong name)
            raise LookupError(f"there is no file {path}")
        return path
    pattern = "labs/*-keys.yaml" if kind == "key" else f"{kind}s/*.yaml"
    files = {path.stem: path for path in sorted(SHIPPED.glob(pattern))}
    if reference not in files:
        if reference in (each.stem for each in beside.parent.glob("*.yaml")):
            raise LookupError(f"write {reference}.yaml; a bare name means a shipped file")
        raise LookupError(no_such(f"shipped {kind} file", reference, files))
    return files[reference]
