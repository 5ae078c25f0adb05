"""Captures of Euroradio and RBC-RBC traffic: reading pcap and pcapng, and writing pcapng."""

from euroradio.capture.dissection import Dissection, dissect
from euroradio.capture.errors import CaptureError
from euroradio.capture.frames import Frame, MacVerdict, Party
from euroradio.capture.reconstruction import Reconstruction, Station

__all__ = [
    "CaptureError",
    "Dissection",
    "Frame",
    "MacVerdict",
    "Party",
    "Reconstruction",
    "Station",
    "dissect",
]
