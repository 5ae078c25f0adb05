"""The services of a lab: one for each RBC, one for each simulated interlocking, and the trains."""

import os
from collections.abc import Iterable, Mapping
from copy import deepcopy
from pathlib import Path

from ixl_adapter.wire.access import is_loopback
from rbc.compose.addresses import console_ports, labels_of, published_ports
from rbc.compose.errors import ComposeError
from rbc.compose.interlockings import Needs, needs_of
from rbc.compose.mounts import named_files, reader_of, targets_of
from rbc.compose.text import Template, dump, escaped
from rbc.config import LabConfig, load_lab
from rbc.config.shipped import SHIPPED

FIRST_LINE = "# Written by `rbc compose`. Change the lab file and write this one again."
_HEADER = f"""{FIRST_LINE}
#
#   docker compose up                    everything
#   docker compose up --scale trains=0   the line left free, if the lab has trains
#
# RBC_ADDRESS     This machine's address, for EVCs on other machines. Without it, loopback only.
# RBC_KEY         A KMAC in place of the key file's default.
# RBC_IXL_SECRET  Between RBCs and interlockings. The default is published and protects nothing.
#
# Each RBC has a console: the first at http://127.0.0.1:7910/, the next at 7920, and so on.
#
# RBC_CONSOLE_TOKEN    What it asks for. The default, published-test-token, protects nothing.
# RBC_CONSOLE_ADDRESS  Where it is published, in place of loopback. Set a token of your own first.
"""
_ADDRESS = "${RBC_ADDRESS:-127.0.0.1}"
_CONSOLE_ADDRESS = "${RBC_CONSOLE_ADDRESS:-127.0.0.1}"
_CONSOLE_TOKEN = {"RBC_CONSOLE_TOKEN": "published-test-token"}
_HOST = "host.docker.internal"
_IMAGE = "etcs-rbc"
_DATA = "/data"  # the image's RBC_DATA
_KEY = {"RBC_KEY": ""}
_Service = dict[str, object]


def compose_file(path: Path, folder: Path, image: str | None = None) -> str:
    """For the lab file at `path`, to be saved in `folder`. Raises ConfigError or ComposeError."""
    # Read by a relative path, so that an absolute one is known to come from the lab's own text.
    path = Path(os.path.relpath(path))
    lab = load_lab(path)
    if all(rbc.entry.external for rbc in lab.rbcs.values()):
        raise ComposeError("every RBC is external, so there is nothing to run")
    services = _Services(lab, path, folder, image)
    return _HEADER + dump(services.all(), services.data_volumes.values())


class _Services:
    def __init__(self, lab: LabConfig, path: Path, folder: Path, image: str | None) -> None:
        self._lab = lab
        self._folder = folder
        self._ports = published_ports(lab)
        self._labels = labels_of(self._ports)
        entries = [rbc.entry for rbc in lab.rbcs.values()]
        inside = (port for entry in entries for port in (*entry.ports, *entry.link_ports))
        outside = (port for ports in self._ports.values() for port in ports.values())
        self._consoles = console_ports((*inside, *outside), self._ports)
        self.data_volumes = {name: f"data-{label}" for name, label in self._labels.items()}
        self._needs = needs_of(lab, self._labels)
        files = named_files(path)
        everything = [*files, *(file for each in self._needs.values() for file in each.files)]
        self._targets = targets_of(everything)
        self._lab_file = str(self._targets[path])
        self._volumes = self._mounts(files)
        self._common: _Service = {
            **self._origin(image),
            "user": reader_of(everything),
            "logging": {"driver": "json-file", "options": {"max-size": "20m", "max-file": "3"}},
        }

    def all(self) -> dict[str, _Service]:
        services = {}
        for name, label in self._labels.items():
            needs = self._needs[name]
            if needs.service and needs.service.host not in services:
                services[needs.service.host] = self._interlocking(name, needs, needs.service.port)
            services[f"rbc-{label}"] = self._rbc(name, needs)
        if self._lab.journeys:
            services["trains"] = self._trains()
        return services

    def _interlocking(self, name: str, needs: Needs, port: int) -> _Service:
        options = f"--name={name}", "--bind=0.0.0.0", f"--port={port}"
        return {
            "command": ["ixl", self._lab_file, *options],
            "environment": _passed_on(needs.variables),
            "volumes": self._volumes_with(needs.files),
            **self._common,
        }

    def _rbc(self, name: str, needs: Needs) -> _Service:
        links = self._lab.links_of(name)
        called = [link.called for link in links if link.caller == name]
        known = [name, *(link.other_end(name) for link in links)]
        command = ["serve", self._lab_file, f"--name={name}", "--bind=0.0.0.0"]
        if needs.service:
            command.append(f"--interlocking={needs.service}")
        ports = [f"{_ADDRESS}:{outside}:{inside}" for inside, outside in self._ports[name].items()]
        console = self._consoles[name]
        command += (
            f"--console=0.0.0.0:{console}",
            f"--console-host=rbc-{self._labels[name]}",
            Template(f"--console-host={_CONSOLE_ADDRESS}"),
        )
        data = {"type": "volume", "source": self.data_volumes[name], "target": _DATA}
        return {
            "command": [*command, *self._reach(called), *self._announce(known)],
            "environment": _passed_on({**_KEY, **_CONSOLE_TOKEN, **needs.variables}),
            "ports": list(map(Template, [*ports, f"{_CONSOLE_ADDRESS}:{console}:{console}"])),
            **({"depends_on": [needs.service.host]} if needs.service else {}),
            **self._way_to_host(called),
            "volumes": [*deepcopy(self._volumes_with(needs.files)), data],
            **self._common,
        }

    def _trains(self) -> _Service:
        return {
            "command": ["traffic", self._lab_file, *self._reach(self._lab.rbcs)],
            "environment": _passed_on(_KEY),
            "depends_on": [f"rbc-{label}" for label in self._labels.values()],
            **self._way_to_host(self._lab.rbcs),
            "volumes": self._volumes,
            **self._common,
        }

    def _reach(self, names: Iterable[str]) -> list[str]:
        return [f"--reach={name}={host}" for name in names if (host := self._host_of(name))]

    def _announce(self, names: Iterable[str]) -> list[str]:
        options: list[str] = []
        for name in names:
            first = self._lab.rbcs[name].entry.ports[0]
            if name in self._ports:
                address = f"{_ADDRESS}:{self._ports[name][first]}"
                options.append(Template(f"--announce={escaped(name)}={address}"))
        return options

    def _host_of(self, name: str) -> str | None:
        """None if the lab file's holds in a container too."""
        if name in self._labels:
            return f"rbc-{self._labels[name]}"
        return _HOST if is_loopback(self._lab.rbcs[name].entry.host) else None

    def _way_to_host(self, names: Iterable[str]) -> _Service:
        is_needed = _HOST in map(self._host_of, names)
        return {"extra_hosts": [f"{_HOST}:host-gateway"]} if is_needed else {}

    def _origin(self, image: str | None) -> _Service:
        source = SHIPPED.parent
        if image or not (source / "Dockerfile").is_file():
            return {"image": image or _IMAGE}
        base = Template("${RBC_BASE_IMAGE:-python:3.11-slim}")
        return {"build": {"context": self._from_folder(source), "args": {"BASE_IMAGE": base}}}

    def _volumes_with(self, files: Iterable[Path]) -> list[object]:
        more = [mount for mount in self._mounts(files) if mount not in self._volumes]
        return [*self._volumes, *more] if more else self._volumes

    def _mounts(self, files: Iterable[Path]) -> list[object]:
        sources = {str(self._targets[file]): self._from_folder(file) for file in files}
        return [
            {"type": "bind", "source": source, "target": target, "read_only": True}
            for target, source in sources.items()
        ]

    def _from_folder(self, path: Path) -> str:
        relative = Path(os.path.relpath(path.resolve(), self._folder.resolve())).as_posix()
        return relative if relative.partition("/")[0] in (".", "..") else f"./{relative}"


def _passed_on(defaults: Mapping[str, str]) -> dict[str, str]:
    return {name: Template(f"${{{name}:-{default}}}") for name, default in defaults.items()}
