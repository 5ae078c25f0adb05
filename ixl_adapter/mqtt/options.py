"""The entries of the adapter `mqtt`, and the topics that follow from them."""

import ssl
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Self
from urllib.parse import quote

from pydantic import AfterValidator, Field, model_validator

from ixl_adapter.interface import AdapterError
from ixl_adapter.plugins import AdapterOptions
from ixl_adapter.wire.access import Host, Port, read_secret
from ixl_adapter.wire.frames import VERSION, Timeout


def _topic(text: str) -> str:
    if text.startswith("$") or not text.isprintable() or {"+", "#"} & set(text):
        raise ValueError(f"{text!r} is not a topic to publish on: leave out +, # and a leading $")
    return text.rstrip("/")


@dataclass(frozen=True, slots=True)
class Topics:
    root: str

    @property
    def interlocking(self) -> str:
        return f"{self.root}/v{VERSION}/interlocking"

    def of_rbc(self, name: str) -> str:
        return f"{self.root}/v{VERSION}/rbc/{quote(name, safe='')}"


class MqttOptions(AdapterOptions):
    host: Host = "127.0.0.1"
    """The broker."""
    port: Port | None = None
    """Its port. Without it 1883, or 8883 with `tls`."""
    topic: Annotated[str, Field(min_length=1, max_length=200), AfterValidator(_topic)] | None = None
    """The root of this interlocking's topics. Without it, `ixl/` and the name of the RBC."""
    timeout: Timeout = 5
    """Seconds of silence after which contact is lost."""
    username: str | None = None
    """The user at the broker."""
    password_file: Path | None = None
    """A file that holds the user's password."""
    password_env: str = "RBC_MQTT_PASSWORD"
    """The environment variable that holds it, if no file is named."""
    tls: bool = False
    """Whether to use TLS. The broker's certificate and name are always checked."""
    ca_file: Path | None = None
    """The certificates to trust, as PEM. Without it, those of the system."""
    cert_file: Path | None = None
    """A client certificate, as PEM."""
    key_file: Path | None = None
    """Its private key, not encrypted, unless `cert_file` holds that too."""

    @model_validator(mode="after")
    def _nothing_in_vain(self) -> Self:
        if not self.tls and (self.ca_file or self.cert_file):
            raise ValueError("certificates need `tls: true`")
        if self.key_file and not self.cert_file:
            raise ValueError("`key_file` needs a `cert_file`")
        if self.password_file and not self.username:
            raise ValueError("`password_file` needs a `username`")
        return self

    @property
    def broker_port(self) -> int:
        return self.port or (8883 if self.tls else 1883)

    def topics(self, rbc: str) -> Topics:
        return Topics(self.topic or f"ixl/{quote(rbc, safe='')}")

    def password(self) -> str | None:
        return read_secret(self.password_file, self.password_env) if self.username else None

    def tls_context(self) -> ssl.SSLContext | None:
        """Raises AdapterError if a file is unusable."""
        if not self.tls:
            return None
        files = [self.ca_file]
        try:
            context = ssl.create_default_context(cafile=self.ca_file)
            if self.cert_file:
                files = [self.cert_file, self.key_file]
                # With a password given, OpenSSL does not ask for one on the terminal.
                context.load_cert_chain(self.cert_file, self.key_file, password="")
        except OSError as error:
            names = " or ".join(str(file) for file in files if file)
            raise AdapterError(f"{names} cannot be used for TLS: {error.strerror}") from None
        return context
