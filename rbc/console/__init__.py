"""The operator's console: a JSON API over HTTP, and the web page that uses it.

Only `rbc.console.server` and what it imports need aiohttp, so nothing is imported here.
"""
