"""Results as JUnit XML."""

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from rbc.lab.scenario.bench import Result

_NOT_IN_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def junit_xml(results: Sequence[Result]) -> bytes:
    totals = {
        "tests": str(len(results)),
        "failures": str(sum(not result.passed for result in results)),
        "errors": "0",
        "time": f"{sum(result.wall_seconds for result in results):.3f}",
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals, name="rbc")
    for result in results:
        case = ElementTree.SubElement(
            suite,
            "testcase",
            name=_text(result.name),
            classname=_text(f"{result.path.resolve().parent.name}.{result.path.stem}"),
            file=_text(str(result.path)),
            time=f"{result.wall_seconds:.3f}",
        )
        if result.covers:
            properties = ElementTree.SubElement(case, "properties")
            for requirement in result.covers:
                ElementTree.SubElement(
                    properties, "property", name="covers", value=_text(requirement)
                )
        if result.failure:
            failure = ElementTree.SubElement(case, "failure")
            failure.text = _text(result.failure)
            failure.set("message", failure.text.splitlines()[0])
            ElementTree.SubElement(case, "system-out").text = _text("\n".join(result.trace))
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml


def _text(text: str) -> str:
    return _NOT_IN_XML.sub("\N{REPLACEMENT CHARACTER}", text)
