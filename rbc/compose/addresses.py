"""The names of a lab's services, and the ports that they have on the host."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import chain, count

from ixl_adapter.wire.access import is_loopback
from rbc.compose.errors import ComposeError
from rbc.config import LabConfig

_LONGEST = 40  # leaves room for a prefix and a number within the 63 of a host name


def labels_of(names: Iterable[str]) -> dict[str, str]:
    """For each name a different one that can be part of a host name."""
    labels: dict[str, str] = {}
    for name in names:
        letters = unicodedata.normalize("NFKD", name.casefold()).encode("ascii", "ignore").decode()
        stem = "-".join(re.findall("[a-z0-9]+", letters[:_LONGEST]))
        numbered = (f"{stem}-{number}".lstrip("-") for number in count(2 if stem else 1))
        choices = chain([stem], numbered)
        labels[name] = next(each for each in choices if each and each not in labels.values())
    return labels


def console_ports(taken: Iterable[int], names: Iterable[str]) -> dict[str, int]:
    """7910, 7920 and so on, or the next that is not taken. The host has the same numbers."""
    unusable = set(taken)
    ports = {}
    for number, name in enumerate(names):
        ports[name] = next(port for port in count(7910 + 10 * number) if port not in unusable)
        unusable.add(ports[name])
    return ports


def published_ports(lab: LabConfig) -> dict[str, dict[int, int]]:
    """For each RBC, the host's port for each of its own that is called from outside.

    RBCs that the lab file puts on different hosts may share a number. The later one then gets the
    next that is free.
    """
    called = {link.called for link in lab.links if lab.rbcs[link.caller].entry.external}
    wanted = {}
    for name, rbc in lab.rbcs.items():
        entry = rbc.entry
        if 0 in (*entry.ports, *entry.link_ports):
            raise ComposeError(f"RBC {name} has port 0, but in a container it needs a fixed one")
        if not entry.external:
            wanted[name] = (*entry.ports, *(entry.link_ports if name in called else ()))
    taken = {
        port
        for rbc in lab.rbcs.values()
        if rbc.entry.external and is_loopback(rbc.entry.host)
        for port in (*rbc.entry.ports, *rbc.entry.link_ports)
    }
    spoken_for = taken.union(*wanted.values())
    published: dict[str, dict[int, int]] = {name: {} for name in wanted}
    for name, ports in wanted.items():
        for port in ports:
            others = chain(range(port, 0x10000), range(1024, port))
            spare = (each for each in others if each not in spoken_for and each not in taken)
            published[name][port] = next(spare) if port in taken else port
            taken.add(published[name][port])
    return published
