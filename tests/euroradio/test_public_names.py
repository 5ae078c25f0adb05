import re
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from euroradio import Address, EtcsId, LinkSettings

DOCS = Path(__file__).parents[2] / "docs"


def test_importing_the_library_does_not_import_asyncio():
    code = "import sys, euroradio.identity, euroradio.language; print('asyncio' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-W", "error", "-c", code]).strip() == b"False"


@pytest.mark.parametrize(
    ("identity", "value", "text"),
    [
        (EtcsId.rbc(256, 1), 0x400001, "RBC 256/1"),
        (EtcsId.rbc(0, 16383), 0x003FFF, "unknown RBC"),
        (EtcsId.engine(16383), 0x003FFF, "engine 16383"),
        (EtcsId.unknown(), 0xFFFFFF, "unknown peer"),
    ],
)
def test_identities(identity, value, text):
    assert (identity.value, str(identity)) == (value, text)


@pytest.mark.parametrize("text", ["rbc-east:7911", "127.0.0.1:0", "[::1]:30993"])
def test_an_address_reads_back(text):
    assert str(Address.parse(text)) == text


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: EtcsId.rbc(1024, 0), "NID_C"),
        (lambda: EtcsId.rbc(0, 16384), "NID_RBC"),
        (lambda: EtcsId.engine(-1), "ETCS ID"),
        (lambda: Address.parse("7911"), "host:port"),
        (lambda: Address.parse("host:65536"), "host:port"),
        (lambda: LinkSettings(service_class="B"), "ServiceClass"),
        (lambda: LinkSettings(retry_period=0), "retry_period"),
        (lambda: LinkSettings(keep_alive_period=5), "keep_alive_timeout"),
        (lambda: LinkSettings(defence="EC", cycle_period=5), "reply_timeout"),
    ],
)
def test_a_bad_value_is_named(make, named):
    with pytest.raises(ValueError, match=named):
        make()


@pytest.mark.parametrize("page", ["euroradio.md", "rbc-link.md"])
def test_the_example_in_the_docs_prints_what_it_says(page, capsys):
    example = r"```python\n(.*?)```\s+It prints:\s+```text\n(.*?)```"
    code, printed = re.search(example, (DOCS / page).read_text(), re.DOTALL).groups()
    exec(code, {})
    assert capsys.readouterr().out == printed


def test_every_link_setting_is_documented():
    page = (DOCS / "rbc-link.md").read_text()
    assert [field.name for field in fields(LinkSettings) if f"`{field.name}`" not in page] == []
