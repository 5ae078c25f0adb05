"""An HTML page that has no script and loads nothing."""

from html import escape
from importlib.resources import files

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def page(title: str, body: str) -> bytes:
    """`title` is text, and `body` is HTML."""
    style = files(__package__).joinpath("page.css").read_text("utf-8")
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>
<style>
{style}</style>
<h1>{escape(title)}</h1>
{body}
</html>
""".encode(errors="backslashreplace")
