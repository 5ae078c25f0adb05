"""What the interlocking of each RBC needs in containers: a service, files and variables."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from euroradio import Address
from ixl_adapter.tcp.options import SECRET_VARIABLE, TcpOptions
from ixl_adapter.wire.access import is_loopback
from rbc.compose.errors import ComposeError
from rbc.config import LabConfig
from rbc.config.interlocking import InterlockingConfig

TEST_SECRET = "published-test-secret"
_PORT = 7900


@dataclass(frozen=True, slots=True)
class Needs:
    service: Address | None
    """That of a simulated interlocking. None if the lab file names one that runs elsewhere."""
    files: tuple[Path, ...]
    variables: Mapping[str, str]
    """With the default of each."""


def needs_of(lab: LabConfig, labels: Mapping[str, str]) -> dict[str, Needs]:
    """RBCs that call one address on loopback share one service, as they share one `rbc ixl`."""
    needs = {}
    services: dict[object, Address] = {}
    for name, label in labels.items():
        config, service = lab.rbcs[name].interlocking, None
        options = config.options
        if config.is_simulated:
            service = Address(f"ixl-{label}", _PORT)
        elif isinstance(options, TcpOptions) and is_loopback(options.host):
            own = Address(f"ixl-{label}", options.port)
            service = services.setdefault((options.host, options.port), own)
        elif is_loopback(str(getattr(options, "host", ""))):
            raise ComposeError(
                f"the adapter {config.adapter} of RBC {name} calls loopback, which in a container "
                "is the container itself: give a `host` that can be reached from there"
            )
        files = tuple(value for _, value in options if isinstance(value, Path))
        needs[name] = Needs(service, files, _variables(name, config, is_ours=bool(service)))
    return needs


def _variables(rbc: str, config: InterlockingConfig, *, is_ours: bool) -> dict[str, str]:
    """Those that an option `..._env` names. Only our own interlocking gets the test secret."""
    options = (config.over_tcp(port=_PORT) if config.is_simulated else config).options
    variables = {}
    for option, name in options:
        if option.endswith("_env") and name:
            if not re.fullmatch("[A-Za-z_][A-Za-z0-9_]*", str(name)):
                raise ComposeError(f"`{option}` of RBC {rbc} is not the name of a variable")
            variables[name] = TEST_SECRET if is_ours and name == SECRET_VARIABLE else ""
    return variables
