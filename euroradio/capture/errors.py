"""Why a capture cannot be read."""


class CaptureError(Exception):
    """The octets are no capture, or a damaged one."""


class CutShort(CaptureError):
    """The file ends inside a packet, as it does when its writer is killed."""
