"""Share out a worker's threads: long requests may not take them all, and single calls take turns."""

import re
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from mechcheck.api.exchange import json_response
from mechcheck.api.logs import log_request
from mechcheck.api.problems import PROBLEM
from mechcheck.refusals import problem

RUNNING, WAITING = 2, 10
_PATIENCE = 20  # seconds, within a client's usual time-out
_LANES = (r"/v1/(designs/.*|calculations/.*/(batch|sweep))", r"/v1/calculations/.*/(note|solve|page)")
THREADS = len(_LANES) * (RUNNING + WAITING) + 8

_SECONDS_FOR_A_TURN = 0.05
_calculating = threading.Lock()


@contextmanager
def in_turn() -> Iterator[None]:
    """Let one short calculation finish before the next starts. Behind a slow one, the next soon starts anyway.

    Python runs one thread at a time, and numpy hands over to another at many of its calls. Calculations that run side
    by side therefore gain nothing, and lose time at each handover.
    """
    has_turn = _calculating.acquire(timeout=_SECONDS_FOR_A_TURN)
    try:
        yield
    finally:
        if has_turn:
            _calculating.release()


class Lane:
    """A few requests run, a few more wait their turn, and the rest are turned away."""

    def __init__(self, paths: str) -> None:
        self.paths = re.compile(f"{paths}/?")
        self._admitted = threading.Semaphore(RUNNING + WAITING)
        self._running = threading.Semaphore(RUNNING)

    def enter(self) -> bool:
        """Wait for a turn. If one comes, `leave` must follow."""
        if not self._admitted.acquire(blocking=False):
            return False
        if self._running.acquire(timeout=_PATIENCE):
            return True
        self._admitted.release()
        return False

    def leave(self) -> None:
        self._running.release()
        self._admitted.release()


class Lanes:
    """WSGI middleware. A turn lasts until the last byte of the answer is sent."""

    def __init__(self, app: WSGIApplication) -> None:
        self.app = app
        self.lanes = [Lane(paths) for paths in _LANES]

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        for lane in self.lanes if environ["REQUEST_METHOD"] == "POST" else ():
            if lane.paths.fullmatch(environ["PATH_INFO"]):
                return self._in_lane(lane, environ, start_response)
        return self.app(environ, start_response)

    def _in_lane(self, lane: Lane, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if not lane.enter():
            log_request({"method": "POST", "route": "busy", "status": 503})
            busy = json_response(
                problem(503, "This replica is busy with other long requests. Try again."), 503, PROBLEM
            )
            busy.headers["Retry-After"] = "2"
            return busy(environ, start_response)
        try:
            return ClosingIterator(self.app(environ, start_response), lane.leave)
        except BaseException:
            lane.leave()
            raise
