"""The record of all that an RBC hears, says and decides."""

from rbc.server.record.reader import Entry, Header, RecordError, read_records
from rbc.server.record.recorder import Recorder

__all__ = ["Entry", "Header", "RecordError", "Recorder", "read_records"]
