"""JSON lines over TCP. The interlocking listens, and each RBC calls it."""

from ixl_adapter.tcp.adapter import FACTORY, TcpAdapter
from ixl_adapter.tcp.options import TcpOptions
from ixl_adapter.tcp.server import TcpServer

__all__ = ["FACTORY", "TcpAdapter", "TcpOptions", "TcpServer"]
