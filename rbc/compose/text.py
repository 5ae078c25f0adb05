"""Writing a compose file so that no text in it is taken for anything else."""

from collections.abc import Iterable
from io import StringIO

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.scalarstring import DoubleQuotedScalarString


class Template(str):
    """Text of our own, in which compose is to fill in variables."""


def escaped(text: str) -> str:
    return text.replace("$", "$$")


def dump(services: dict[str, dict[str, object]], volumes: Iterable[str]) -> str:
    """A list or mapping that services share is written once, with its key as the anchor."""
    yaml, stream = YAML(), StringIO()
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.width = 1 << 20
    document = _node({"services": services, "volumes": dict.fromkeys(volumes)}, "", {})
    assert isinstance(document, CommentedMap)
    for name in list(services)[1:]:
        document["services"].yaml_set_comment_before_after_key(name, before="\n")
    document.yaml_set_comment_before_after_key("volumes", before="\n")
    yaml.dump(document, stream)
    return stream.getvalue()


def _key(text: str) -> str:
    return DoubleQuotedScalarString(text) if text.lower() in ("yes", "no", "on", "off") else text


def _node(value: object, key: str, shared: dict[int, CommentedMap | CommentedSeq]) -> object:
    if isinstance(value, str):
        # Quoted, because docker-compose 1 reads YAML 1.1, where NO and 22:22 are not text.
        text = value if isinstance(value, Template) else escaped(value)
        return DoubleQuotedScalarString(text)
    if id(value) in shared:
        shared[id(value)].yaml_set_anchor(key or None)
    elif isinstance(value, dict):
        shared[id(value)] = CommentedMap((_key(k), _node(v, k, shared)) for k, v in value.items())
    elif isinstance(value, list):
        shared[id(value)] = CommentedSeq(_node(each, "", shared) for each in value)
    return shared.get(id(value), value)
