"""Euroradio over TCP: the train link (Subset-037) and the RBC-RBC link (Subset-098).

The asyncio transport is `euroradio.tcp.TcpNetwork`; importing this package does not load asyncio.
"""

from euroradio.channel import Channel, ChannelHandler
from euroradio.drivers.radio import RadioServer, call_rbc
from euroradio.drivers.rbc_links import RbcLinks
from euroradio.errors import LocalProtocolError, RemoteProtocolError
from euroradio.identity import EtcsId, IdType
from euroradio.limits import Limits
from euroradio.network import Address, Listener, Network, Stream, StreamHandler, Timer
from euroradio.safety.keys import Key, KeyEntry, KeyTable
from euroradio.settings import Defence, LinkSettings, ServiceClass
from euroradio.virtual import VirtualNetwork

__all__ = [
    "Address",
    "Channel",
    "ChannelHandler",
    "Defence",
    "EtcsId",
    "IdType",
    "Key",
    "KeyEntry",
    "KeyTable",
    "Limits",
    "LinkSettings",
    "Listener",
    "LocalProtocolError",
    "Network",
    "RadioServer",
    "RbcLinks",
    "RemoteProtocolError",
    "ServiceClass",
    "Stream",
    "StreamHandler",
    "Timer",
    "VirtualNetwork",
    "call_rbc",
]
