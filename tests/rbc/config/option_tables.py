"""The tables of entries in docs/, made from the models.

Run `make docs` to bring them up to date.
"""

import re
from pathlib import Path
from types import SimpleNamespace

from pydantic import BaseModel

from euroradio.language.declare import Rows
from rbc import settings
from rbc.config import lab_file, line_file
from rbc.virtual_balises import LANGUAGE, VirtualBaliseOptions

DOCS = Path(__file__).parents[3] / "docs"
PAGES = {
    "lab-files.md": lab_file,
    "limits.md": lab_file,
    "line-files.md": line_file,
    "profiles.md": settings,
    "virtual-balises.md": SimpleNamespace(
        VirtualBaliseOptions=VirtualBaliseOptions, ReaderEntry=lab_file.ReaderEntry
    ),
}
_TABLE = re.compile(r"(<!-- entries of (\w+) -->\n)(?:\|.*\n)*")
_SUBPACKETS = re.compile(r"(<!-- sub-packets -->\n)(?:\|.*\n)*")


def current(page):
    def table(found):
        rows = "".join(_rows(getattr(PAGES[page], found[2]), page == "profiles.md"))
        values = page == "profiles.md"
        head = f"| Entry | Default |{' Values |' * values} Meaning |\n|{'---|' * (3 + values)}\n"
        return found[1] + head + rows

    text = _TABLE.sub(table, (DOCS / page).read_text("utf-8"))
    return _SUBPACKETS.sub(lambda found: found[1] + "".join(_subpackets()), text)


def _subpackets():
    def spelt(node):
        if isinstance(node, Rows):
            return f"`{node.key}` [{', '.join(map(spelt, node.body))}]"
        return f"{node.name} {LANGUAGE.variables[2][node.name].width}"

    yield "| 44/ | From | Holds | Fields, with their bits |\n|---|---|---|---|\n"
    for nid, layout in LANGUAGE.messages.items():
        fields = ", ".join(map(spelt, layout.body[1:]))
        yield f"| {nid} | {'RBC' if nid < 100 else 'reader'} | {layout.name} | {fields} |\n"


def _rows(model, in_full, prefix=""):
    schemas = model.model_json_schema()["properties"] if in_full else {}
    for name, field in model.model_fields.items():
        if in_full and isinstance(field.default, BaseModel) and not prefix:
            yield from _rows(type(field.default), in_full, f"{name}.")
            continue
        default = "required" if field.is_required() else _written(field.default)
        values = [_values(schemas[name])] if in_full else []
        meaning = " ".join((field.description or "").split())
        yield f"| {' | '.join([f'`{prefix}{field.alias or name}`', default, *values, meaning])} |\n"


def _written(value):
    if isinstance(value, tuple | frozenset):
        return ", ".join(sorted(map(str, value)))
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if isinstance(value, str | int | float) else ""


def _values(schema):
    if "$ref" in schema or "additionalProperties" in schema:
        return "a text" if "$ref" in schema else "texts by name"
    if "anyOf" in schema:
        return ", ".join(map(_values, schema["anyOf"]))
    if "items" in schema:
        return f"list of {_values(schema['items'])}"
    if "maximum" in schema:
        low = schema.get("minimum", f"above {schema.get('exclusiveMinimum')}")
        step = f" by {schema['multipleOf']}" if "multipleOf" in schema else ""
        return f"{low} to {schema['maximum']}{step}"
    choices = schema.get("enum") or [schema.get("const", schema.get("type"))]
    return ", ".join(map(str, choices)).replace("boolean", "true, false")


if __name__ == "__main__":
    for each in PAGES:
        (DOCS / each).write_text(current(each), "utf-8")
