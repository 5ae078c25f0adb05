"""The entries of the adapter `tcp`."""

from pathlib import Path

from ixl_adapter.interface import AdapterError
from ixl_adapter.plugins import AdapterOptions
from ixl_adapter.wire.access import Host, Port, is_loopback, read_secret
from ixl_adapter.wire.frames import Timeout

SECRET_VARIABLE = "RBC_IXL_SECRET"


class TcpOptions(AdapterOptions):
    host: Host = "127.0.0.1"
    """Where the RBC calls the interlocking. A name is looked up for each call."""
    port: Port
    """The interlocking's TCP port."""
    timeout: Timeout = 5
    """Seconds of silence after which contact is lost."""
    secret_file: Path | None = None
    """A file that holds the shared secret."""
    secret_env: str = SECRET_VARIABLE
    """The environment variable that holds it, if no file is named."""

    def secret_for(self, host: str) -> str | None:
        """Raises AdapterError if there is none, unless `host` is loopback and none is named."""
        secret = read_secret(self.secret_file, self.secret_env)
        if not secret and not is_loopback(host):
            raise AdapterError(
                f"{host} is not loopback, so the interlocking link needs a secret: "
                f"set {self.secret_env}, or name a `secret_file`"
            )
        if not secret and self.secret_env != SECRET_VARIABLE:
            raise AdapterError(f"`secret_env` names {self.secret_env}, which is not set")
        return secret
