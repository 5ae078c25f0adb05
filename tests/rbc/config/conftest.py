import pytest

from rbc.config import DEMO_LAB, ConfigError, load_lab
from rbc.config.shipped import SHIPPED


class Folder:
    """The demo lab as four files, to be edited."""

    def __init__(self, path):
        self.path = path
        lab = DEMO_LAB.read_text().replace("keys: test-keys", "keys: keys.yaml")
        for kind in "line", "profile":
            lab = lab.replace(f"{kind}: demo", f"{kind}: {kind}.yaml")
            self[kind].write_text((SHIPPED / f"{kind}s/demo.yaml").read_text())
        self["keys"].write_text((SHIPPED / "labs/test-keys.yaml").read_text())
        self["lab"].write_text(lab)

    def __getitem__(self, kind):
        return self.path / f"{kind}.yaml"

    def edit(self, kind, old, new):
        """Changes the first match, and returns its place as a mistake names it."""
        text = self[kind].read_text()
        self[kind].write_text(text.replace(old, new, 1))
        return f"{kind}.yaml:{len(text[: text.index(old) + 1].splitlines())}"

    def load(self):
        return load_lab(self["lab"])

    def mistakes(self):
        with pytest.raises(ConfigError) as caught:
            self.load()
        return [f"{each.file.name}:{each.line}: {each.cause}" for each in caught.value.mistakes]


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)
