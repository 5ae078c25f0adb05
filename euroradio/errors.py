"""Our own misuse and the peer's fault are different exceptions."""


class LocalProtocolError(Exception):
    """The calling code asked for something that the protocol does not allow."""


class RemoteProtocolError(Exception):
    """The peer broke the protocol.

    Only the parsers let this out. The protocol objects turn it into a `Fault` or a
    `Disconnected` event.
    """
