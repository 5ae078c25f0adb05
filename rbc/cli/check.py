"""`rbc check`: the mistakes in a lab, or what it holds."""

from pathlib import Path
from typing import Annotated

import typer

from rbc.cli._common import lab_path, refusing_the_unusable, show
from rbc.config import LabConfig, load_lab, load_line, load_profile
from rbc.config.document import kind_of
from rbc.config.key_file import read_key_file
from rbc.track import Line, format_km


def check(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A lab file, or a line, profile or key file.")
    ],
) -> None:
    """Check a file and those that it names, and print what they hold."""
    with refusing_the_unusable():
        title, rows = _read(lab_path(file))
    show(title)
    for label, text in rows:
        show(f"  {label:<7} {text}")


def _read(file: Path) -> tuple[str, list[tuple[str, str]]]:
    match kind_of(file):
        case "line":
            return str(file), _line_contents(load_line(file))
        case "profile":
            load_profile(file)
            return f"{file} is a sound profile", []
        case "keys":
            read_key_file(file)
            return f"{file} is well formed; check its lab to see whether any key is missing", []
    lab = load_lab(file)
    for warning in lab.keys.warnings:
        typer.echo(f"warning: {warning}", err=True)
    return lab.name, _line_contents(lab.line) + _lab_contents(lab)


def _line_contents(line: Line) -> list[tuple[str, str]]:
    counts = (
        f"{len(line.sections)} sections, {len(line.points)} points, {len(line.markers)} markers, "
        f"{len(line.routes)} routes, {len(line.groups)} balise groups"
    )
    rows = [("line", f"{line.name}: {counts}")]
    for name, legs in line.tracks.items():
        extent = f"{format_km(legs[0].edge.start)} to {format_km(legs[-1].edge.end)}"
        rows.append(
            ("track", f"{name}: {extent}, up to {max(leg.edge.speed for leg in legs)} km/h")
        )
    for group, crossing in {each.group: each for each in line.crossings.values()}.items():
        between = " and ".join(sorted((crossing.leaves, crossing.enters)))
        rows.append(
            ("border", f"{group} at {group.track} {format_km(group.km)}, between {between}")
        )
    return rows


def _lab_contents(lab: LabConfig) -> list[tuple[str, str]]:
    rows = []
    for name, rbc in lab.rbcs.items():
        entry = rbc.entry
        facts = [
            f"{entry.nid_c}/{entry.nid_rbc}",
            f"M_VERSION {entry.m_version}",
            f"{entry.host} port {' or '.join(map(str, entry.ports))}",
            f"up to {entry.max_trains} trains",
            f"TSR ids {rbc.tsr_ids[0]}-{rbc.tsr_ids[-1]}",
            *([f"own line {entry.line}"] if entry.line else []),
            *(f"application {each.name}" for each in rbc.applications),
            *(["external"] if entry.external else []),
            *(["accepts trains without MACs"] if entry.allow_no_mac else []),
        ]
        rows.append(("RBC", f"{name}: {', '.join(facts)}"))
    for link in lab.links:
        how = f"X={link.version}, class {link.settings.service_class}, {link.settings.defence}"
        rows.append(("link", f"{link.caller} calls {link.called}: {how}"))
    rows.append(
        ("keys", f"{len(lab.keys)} listed, and {'a' if lab.keys.has_default else 'no'} default")
    )
    for name, journey in lab.journeys.items():
        goal = f" to {journey.destination.name}" if journey.destination else ""
        start = f"{journey.train.start.track} {format_km(journey.train.start.km)}"
        rows.append(("train", f"{name}: engine {journey.train.engine}, from {start}{goal}"))
    return rows
