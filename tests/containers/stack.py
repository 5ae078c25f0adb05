"""A compose project of our own: its commands, and what its containers have printed."""

import json
import os
import shlex
import subprocess
import time
from contextlib import contextmanager

PATIENCE = 600  # seconds for any one thing; a loaded machine slows the trains too


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=2 * PATIENCE, **options)
    assert done.returncode == 0, f"{shlex.join(map(str, command))}\n{done.stdout}{done.stderr}"
    return done


def compose_tool():
    if chosen := os.environ.get("RBC_COMPOSE"):
        return shlex.split(chosen)
    has_plugin = not subprocess.run(
        ["docker", "compose", "version"], capture_output=True
    ).returncode
    return ["docker", "compose"] if has_plugin else ["docker-compose"]


def wait_for(what, condition):
    """Returns the first true value that `condition` gives."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"waited {PATIENCE} s in vain until {what}"
        time.sleep(0.5)
    return value


class Stack:
    def __init__(self, folder, project, variables):
        self.folder = folder
        self.project = project
        self.variables = variables
        self.network = f"{project}_default"
        self._tool = compose_tool()
        self._containers = {}

    def compose(self, *arguments):
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(("RBC_", "COMPOSE_"))}
        environment = inherited | {"COMPOSE_HTTP_TIMEOUT": str(PATIENCE)} | self.variables
        command = *self._tool, "--project-name", self.project, *arguments
        return run(*command, cwd=self.folder, env=environment).stdout

    def services(self):
        """The container of each service that has one."""
        label = f"label=com.docker.compose.project={self.project}"
        form = '{{.Label "com.docker.compose.service"}} {{.ID}}'
        rows = run("docker", "ps", "--all", "--filter", label, "--format", form).stdout
        self._containers = dict(row.split() for row in rows.splitlines())
        return self._containers

    def container(self, service):
        return self._containers.get(service) or self.services()[service]

    def inspect(self, service):
        return json.loads(run("docker", "inspect", self.container(service)).stdout)[0]

    def is_healthy(self, service):
        return self.inspect(service)["State"]["Health"]["Status"] == "healthy"

    def address_of(self, service):
        return self.inspect(service)["NetworkSettings"]["Networks"][self.network]["IPAddress"]

    @contextmanager
    def occupying_an_address(self):
        """A container takes the lowest that is free, such as one that has just been given up."""
        image, name = self.inspect("trains")["Image"], f"{self.project}-placeholder"
        options = "--name", name, "--network", self.network, "--entrypoint", "sleep"
        try:
            run("docker", "run", "--detach", *options, image, str(PATIENCE))
            yield
        finally:
            run("docker", "rm", "--force", "--volumes", name)

    def printed(self, service):
        return run("docker", "logs", self.container(service)).stdout.splitlines()

    def logged(self, service, **entries):
        """The lines of its log that have these entries."""
        lines = run("docker", "logs", self.container(service)).stderr.splitlines()
        return [each for each in map(json.loads, lines) if entries.items() <= each.items()]

    def all_output(self):
        return self.compose("logs", "--no-color", "--timestamps")

    def build_on(self, image):
        """Through a labelled copy, so that the nameless image of the build stage can be found."""
        copy = self.variables["RBC_BASE_IMAGE"] = f"{self.project}-base"
        run("docker", "build", "--tag", copy, "-", input=f"FROM {image}\nLABEL {self.project}=1\n")

    def remove(self):
        self.compose("down", "--volumes", "--remove-orphans", "--timeout", "1")
        names = run("docker", "images", "--format", "{{.Repository}}", f"{self.project}*").stdout
        for image in names.split():
            run("docker", "rmi", image)
        run("docker", "image", "prune", "--force", "--filter", f"label={self.project}")
