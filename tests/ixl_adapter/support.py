"""Servers on free loopback ports, for the adapters to talk to."""

import asyncio
import getpass
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from ixl_adapter import AdapterContext, Picture, Update, find_adapter
from ixl_adapter.simulated import SimulatedInterlocking
from ixl_adapter.testing import LAYOUT, RBC, RecordedLog, eventually
from ixl_adapter.wire import Hub

PASSWORD = "a password for the tests"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def hub_of(interlocking, after=None):
    after = after or asyncio.get_running_loop().call_later
    return Hub(interlocking.adapter, LAYOUT, [RBC, "east"], after, RecordedLog())


def new_interlocking():
    return SimulatedInterlocking(LAYOUT, lambda *_: None)


class Served:
    """A server as the far end of the contract."""

    def __init__(self, server, options):
        self.start, self.stop, self.options = server.start, server.stop, options


class Client(Picture):
    """An adapter that has been started, with all that it has reported and logged."""

    def __init__(self, adapter, rbc=RBC, **options):
        super().__init__()
        self.log, self.updates = RecordedLog(), []
        factory = find_adapter(adapter)
        context = AdapterContext(rbc=rbc, layout=LAYOUT, log=self.log)
        self.adapter = factory.open(factory.options(**options), context)
        self.adapter.start(lambda update: (self.updates.append(update), self.apply(update)))

    @property
    def causes(self):
        return [each["cause"] for each in self.log.details_of("no interlocking")]

    async def connected(self):
        await eventually(lambda: self.updates and self.updates[-1].indications, "contact")

    async def lost(self, cause):
        await eventually(lambda: any(cause in each for each in self.causes), f"{cause} is logged")
        assert Update(complete=True) in self.updates


def write_certificate(folder, name):
    """Signed by itself, for `localhost`."""
    key = ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    now, day = datetime.now(UTC), timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), False)
        .add_extension(x509.BasicConstraints(ca=True, path_length=None), True)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    (folder / f"{name}.crt").write_bytes(certificate.public_bytes(pem))
    (folder / f"{name}.key").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )


class Mosquitto:
    """One listener that wants a password, and one that wants TLS and a client certificate too."""

    def __init__(self, folder):
        self.program = shutil.which("mosquitto") or shutil.which("mosquitto", path="/usr/sbin")
        if not self.program:
            pytest.skip("mosquitto is not installed")
        self.folder = folder
        for name in "broker", "client":
            write_certificate(folder, name)
        (folder / "password").write_text(PASSWORD + "\n")
        (folder / "users").write_text(f"lab:{PASSWORD}\n")
        subprocess.run(["mosquitto_passwd", "-U", folder / "users"], check=True)
        self.plain = {"port": free_port(), "username": "lab", "password_file": folder / "password"}
        self.tls = self.plain | {
            "host": "localhost",
            "port": free_port(),
            "tls": True,
            "ca_file": folder / "broker.crt",
            "cert_file": folder / "client.crt",
            "key_file": folder / "client.key",
        }
        (folder / "mosquitto.conf").write_text(
            f"user {getpass.getuser()}\nset_tcp_nodelay true\npassword_file {folder}/users\n"
            f"listener {self.plain['port']} 127.0.0.1\nlistener {self.tls['port']} 127.0.0.1\n"
            f"certfile {folder}/broker.crt\nkeyfile {folder}/broker.key\n"
            f"cafile {folder}/client.crt\nrequire_certificate true\n"
        )

    @contextmanager
    def running(self):
        command = [self.program, "-c", self.folder / "mosquitto.conf"]
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            try:
                while not self._listens():
                    assert process.poll() is None, "mosquitto did not start"
                    time.sleep(0.01)
                yield self
            finally:
                process.kill()

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.tls["port"])) == 0
