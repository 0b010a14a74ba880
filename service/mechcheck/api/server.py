"""Run the service under gunicorn."""

import gc
import math
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication

from mechcheck.api.lanes import THREADS, Lanes
from mechcheck.api.logs import LOGGING
from mechcheck.settings import settings

# One chunk of a batch makes fewer objects than this, so the collector seldom walks the rows that are still waiting.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


class Server(BaseApplication):  # type: ignore[misc]
    """gunicorn, with an application that is already built, so that its workers share the loaded rules."""

    def __init__(self, app: WSGIApplication, host: str, port: int, workers: int) -> None:
        self.app: WSGIApplication = Lanes(app)
        longest = math.ceil(settings().max_seconds) + 20
        self.options: dict[str, Any] = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": workers,
            "worker_class": "gthread",
            "threads": THREADS,
            "preload_app": True,
            "keepalive": 75,  # longer than a proxy's, so that the proxy is the one to close
            "timeout": longest,
            "graceful_timeout": longest,  # on SIGTERM, the longest request still finishes
            "control_socket_disable": True,  # it would need a writable home
            "logconfig_dict": LOGGING,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        gc.freeze()  # the collector would otherwise copy the shared pages into each worker
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        return self.app
