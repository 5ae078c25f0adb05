"""Why a sound lab may still not run in containers."""


class ComposeError(Exception):
    """The text names the cause and what to change."""
