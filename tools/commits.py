"""Run the code of an earlier commit."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def revision_of(commit: str) -> str:
    """The full hash of a commit, however it is named. A ValueError if there is none."""
    command = ["git", "rev-parse", "--verify", "--quiet", "--end-of-options", f"{commit}^{{commit}}"]
    found = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)
    if found.returncode:
        raise ValueError(f"There is no commit '{commit}'.")
    return found.stdout.strip()


@contextmanager
def unpacked(revision: str) -> Iterator[Path]:
    """A temporary folder with the files of a commit."""
    with tempfile.TemporaryDirectory() as tree:
        archive = subprocess.check_output(["git", "archive", revision], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", tree], input=archive, check=True)
        yield Path(tree)


def imports_from(tree: Path) -> dict[str, str]:
    """The environment variable that makes Python import `mechcheck` and its rules from this tree."""
    return {"PYTHONPATH": os.pathsep.join(str(tree / folder) for folder in ("service", "rules"))}
