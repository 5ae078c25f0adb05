"""The folder in which the RBCs of a lab file keep their state and their records."""

import os
from pathlib import Path
from typing import Annotated

import structlog
import typer

from rbc.cli._common import lab_path
from rbc.config import LabConfig
from rbc.config.shipped import SHIPPED

DataOption = Annotated[
    Path | None,
    typer.Option(metavar="DIR", envvar="RBC_DATA", help="Keep state and records in this folder."),
]
NoDataOption = Annotated[bool, typer.Option("--no-data", help="Keep no state and no records.")]


def folder_of(file: Path, lab: LabConfig) -> Path:
    return file.parent / lab.data.folder if lab.data.folder else file.with_suffix(".data")


def data_folder(
    file: Path | None, lab: LabConfig, chosen: Path | None, no_data: bool
) -> Path | None:
    """Only a folder that nobody has asked for, and that cannot be made, is done without."""
    if no_data or chosen or not file:
        return None if no_data else chosen
    file = lab_path(file)
    folder = folder_of(file, lab)
    if lab.data.folder or os.path.lexists(folder):
        return folder
    log = structlog.get_logger().bind(advice="give --data DIR")
    if file.resolve().is_relative_to(SHIPPED):
        log.info("state and records are not kept", cause="the lab file is a shipped one")
        return None
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        log.warning("state and records are not kept", cause=f"{folder}: {error.strerror}")
        return None
    return folder
