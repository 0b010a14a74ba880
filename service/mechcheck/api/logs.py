"""Logs as JSON lines on standard error. They hold no design data and no keys."""

import logging
import sys
import traceback
from datetime import UTC, datetime
from typing import Any

import orjson


def json_line(level: str, event: str, facts: dict[str, Any]) -> str:
    """One entry."""
    return orjson.dumps({"time": datetime.now(UTC), "level": level, "event": event, **facts}).decode()


def log_request(facts: dict[str, Any]) -> None:
    """Write the entry of a request directly to standard error, which is much faster than `logging`."""
    sys.stderr.write(json_line("info", "request", facts) + "\n")


class JsonFormatter(logging.Formatter):
    """An exception is logged by its type and its frames, since its message may quote a design."""

    def format(self, record: logging.LogRecord) -> str:
        facts: dict[str, Any] = {"logger": record.name, "pid": record.process}
        if request_id := getattr(record, "request_id", None):
            facts["request_id"] = request_id
        if record.exc_info and record.exc_info[0]:
            facts["exception"] = record.exc_info[0].__name__
            facts["frames"] = [
                f"{each.filename}:{each.lineno} {each.name}" for each in traceback.extract_tb(record.exc_info[2])
            ]
        # gunicorn quotes the URL of a request that broke, and the offending line of one that is malformed.
        quotes_request = record.exc_info or str(record.msg).startswith("Invalid request")
        event = str(record.msg).partition(" from ")[0] if quotes_request else record.getMessage()
        return json_line(record.levelname.lower(), event.encode(errors="replace").decode(), facts)


LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": JsonFormatter}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stderr"}},
    "root": {"level": "WARNING", "handlers": ["stderr"]},
    "loggers": {
        "gunicorn.error": {"level": "INFO", "handlers": ["stderr"], "propagate": False},
        "gunicorn.access": {"level": "ERROR", "handlers": [], "propagate": False},
    },
}
