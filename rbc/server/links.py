"""Opening the links of one RBC to its neighbours."""

from collections.abc import Callable
from dataclasses import replace

from euroradio import Channel, ChannelHandler, RbcLinks
from rbc.config.lab import LabConfig
from rbc.server.directory import Directory


def open_links(
    name: str,
    lab: LabConfig,
    directory: Directory,
    links: RbcLinks,
    handler_for: Callable[[str], ChannelHandler],
) -> dict[str, Channel]:
    """A channel to each neighbour, by name."""
    channels = {}
    for link in lab.links_of(name):
        other = link.other_end(name)
        peer, handler = lab.rbcs[other].identity, handler_for(other)
        if link.caller == name:
            addresses = directory[other].link_addresses(link.connections)
            channels[other] = links.call(peer, addresses, link.settings, handler)
        else:
            # The called RBC follows the class and the defence that its caller shows.
            following = replace(link.settings, service_class=None, defence=None)
            channels[other] = links.expect(peer, following, handler)
    return channels
