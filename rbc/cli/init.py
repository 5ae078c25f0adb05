"""`rbc init`: a lab to edit."""

import re
from pathlib import Path
from typing import Annotated

import typer

from rbc.cli._common import fail, show
from rbc.config import DEMO_LAB
from rbc.config.chain import MAX_RBCS, chain_lab, chain_line
from rbc.config.shipped import locate

_KINDS = {"line": "line", "profile": "profile", "keys": "key"}


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write the files.")],
    rbcs: Annotated[
        int | None,
        typer.Option(min=1, max=MAX_RBCS, help="A chain of this many RBCs, not the demo lab."),
    ] = None,
) -> None:
    """Write a lab to edit, as DIR/lab.yaml and the files that it names."""
    files: dict[Path, str] = {}

    def copy(reference: re.Match[str]) -> str:
        entry, name = reference.groups()
        source = locate(name, _KINDS[entry], DEMO_LAB)
        files[folder / f"{entry}.yaml"] = source.read_text("utf-8")
        return f"{entry}: {entry}.yaml"

    text = re.sub(r"(?m)^(line|profile|keys): (\S+)$", copy, DEMO_LAB.read_text("utf-8"))
    files = {folder / "lab.yaml": text, **files}
    if rbcs:
        files |= {folder / "lab.yaml": chain_lab(rbcs), folder / "line.yaml": chain_line(rbcs)}
    try:
        if taken := [path for path in files if path.exists() or path.is_symlink()]:
            fail(f"{taken[0]} already exists; nothing was written")
        folder.mkdir(parents=True, exist_ok=True)
        for path, content in files.items():
            path.write_text(content, "utf-8")
            show(f"wrote {path}")
    except OSError as error:
        fail(f"{error.filename or folder}: cannot be written: {error.strerror}")
    show(f"\nEdit them, and give {folder / 'lab.yaml'} to `rbc check` and `rbc lab`.")
