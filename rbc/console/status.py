"""The health of the RBCs, of their links and of their interlockings."""

from collections.abc import Iterator

from ixl_adapter import HotBox
from rbc.console.alarms import Alarm
from rbc.console.models import Model
from rbc.console.plant import Plant


class LinkStatus(Model):
    neighbour: str
    version: int
    """X of the Subset-039 language."""
    connections: int
    """How many TCP connections carry it now. With none, it is down."""
    configured_connections: int


class RbcStatus(Model):
    name: str
    nid_c: int
    nid_rbc: int
    m_version: int
    has_interlocking: bool
    links: list[LinkStatus]


class Status(Model):
    lab: str
    simulated: bool
    """Whether the commands for a simulated lab exist."""
    rbcs: list[RbcStatus]
    """Those that run in this process."""


def status_of(plant: Plant) -> Status:
    config = plant.config
    return Status(
        lab=config.name,
        simulated=plant.simulation is not None,
        rbcs=[
            RbcStatus(
                name=name,
                nid_c=config.rbcs[name].entry.nid_c,
                nid_rbc=config.rbcs[name].entry.nid_rbc,
                m_version=config.rbcs[name].entry.m_version,
                has_interlocking=node.has_interlocking,
                links=[
                    LinkStatus(
                        neighbour=link.other_end(name),
                        version=link.version,
                        connections=node.link_count(link.other_end(name)),
                        configured_connections=link.connections,
                    )
                    for link in config.links_of(name)
                ],
            )
            for name, node in plant.rbcs.items()
        ],
    )


def standing_alarms(plant: Plant) -> Iterator[Alarm]:
    for rbc in status_of(plant).rbcs:
        if not rbc.has_interlocking:
            yield Alarm(id=None, severity="error", rbc=rbc.name, event="no interlocking")
        for link in rbc.links:
            if link.connections < link.configured_connections:
                yield Alarm(
                    id=None,
                    severity="warning" if link.connections else "error",
                    rbc=rbc.name,
                    event="link has lost a connection" if link.connections else "no link",
                    detail=f"neighbour {link.neighbour}",
                )
    for name, overview in plant.overviews().items():
        for engine, verdict in overview.hot_boxes().items():
            yield Alarm(
                id=None,
                severity="error" if verdict is HotBox.VERY_HOT else "warning",
                rbc=name,
                engine=engine,
                event="hot-box alarm",
                detail=verdict.replace("_", " "),
            )
