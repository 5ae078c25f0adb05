"""Logs go to standard error: readable on a terminal, and as JSON lines otherwise."""

import logging
import sys

import structlog


def configure_logs(level: str = "info") -> None:
    on_terminal = sys.stderr.isatty()
    structlog.configure(
        processors=[
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper("%H:%M:%S" if on_terminal else "iso", not on_terminal),
            structlog.dev.ConsoleRenderer(sort_keys=False, pad_level=False)
            if on_terminal
            else structlog.processors.JSONRenderer(),
        ],
        wrapper_class=structlog.make_filtering_bound_logger(
            logging.getLevelNamesMapping()[level.upper()]
        ),
        logger_factory=lambda *_: structlog.WriteLogger(sys.stderr),
    )
