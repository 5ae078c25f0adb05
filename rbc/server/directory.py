"""Where each RBC of a lab can be reached, once its ports are known."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from euroradio import Address
from euroradio.language import phone_number
from rbc.config.lab import LabConfig, RbcConfig
from rbc.settings import Contact, NeighbourSettings, RbcSettings


@dataclass(frozen=True, slots=True)
class Endpoint:
    rbc: RbcConfig
    ports: tuple[int, ...]
    link_ports: tuple[int, ...]
    reached_at: str | None = None
    """The host at which this process calls it, in place of the lab file's."""
    announced: Address | None = None
    """What its phone number stands for, in place of the lab file's host and first port."""

    @classmethod
    def as_configured(cls, rbc: RbcConfig) -> Self:
        return cls(rbc, rbc.entry.ports, rbc.entry.link_ports)

    @property
    def address(self) -> Address:
        """For trains in this process."""
        return Address(self.reached_at or self.rbc.entry.host, self.ports[0])

    @property
    def public_address(self) -> Address:
        """For trains elsewhere."""
        return self.announced or Address(self.rbc.entry.host, self.ports[0])

    def link_addresses(self, count: int) -> list[Address]:
        """Two connections may share one port."""
        return [Address(self.address.host, port) for port in (self.link_ports * 2)[:count]]

    @property
    def contact(self) -> Contact:
        entry = self.rbc.entry
        return Contact(entry.nid_c, entry.nid_rbc, entry.phone or self._address_as_phone())

    def _address_as_phone(self) -> str:
        host, port = self.public_address
        try:
            return phone_number("127.0.0.1" if host == "localhost" else host, port)
        except ValueError:
            return ""  # a host name: the train must find the RBC by its identity


Directory = Mapping[str, Endpoint]


def settings_of(name: str, lab: LabConfig, directory: Directory) -> RbcSettings:
    rbc = lab.rbcs[name]
    return RbcSettings(
        name=name,
        contact=directory[name].contact,
        m_version=rbc.entry.m_version,
        max_trains=rbc.entry.max_trains,
        tsr_ids=rbc.tsr_ids,
        profile=rbc.profile,
        neighbours=tuple(
            NeighbourSettings(other, directory[other].contact, link.version)
            for link in lab.links_of(name)
            for other in [link.other_end(name)]
        ),
    )
