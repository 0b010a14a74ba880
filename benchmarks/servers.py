"""Start a server with one worker on loopback, and read its memory."""

import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

from tools.commits import ROOT, imports_from

HOST = "127.0.0.1"
SERVICE = ("mechcheck", "serve", "--workers", "1")
ECHO = ("benchmarks.echo",)
_SECONDS_TO_START = 60


@dataclass(frozen=True)
class Served:
    port: int
    master: int

    def megabytes(self, measure: str) -> float | None:
        """The worker's `VmRSS` (resident) or `VmHWM` (peak), shared pages included. None but on Linux."""
        for file in Path("/proc").glob("[0-9]*/status"):
            try:
                status = dict(re.findall(r"(\w+):\s+(\d+)", file.read_text()))
            except OSError:
                continue
            if int(status["PPid"]) == self.master:
                return int(status[measure]) * 1024 / 1e6
        return None


@contextmanager
def serving(module: tuple[str, ...], tree: Path = ROOT) -> Iterator[Served]:
    """The server of this source tree with its default settings, logging to a file."""
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", *module, "--port", str(port)]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MECHCHECK_")}
    environment |= imports_from(tree)
    with tempfile.TemporaryFile() as log, subprocess.Popen(command, stdout=log, stderr=log, env=environment) as process:
        try:
            deadline = time.monotonic() + _SECONDS_TO_START
            while not _answers(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    log.seek(0)
                    raise RuntimeError(f"{module[0]} did not start:\n{log.read().decode()}")
                time.sleep(0.1)
            yield Served(port, process.pid)
        finally:
            process.terminate()


def _answers(port: int) -> bool:
    with closing(HTTPConnection(HOST, port, timeout=_SECONDS_TO_START)) as connection:
        try:
            connection.request("GET", "/healthz")
            connection.getresponse().read()
        except OSError:
            return False
    return True
