"""Print each request whose answer differs, and the counts. The exit status is 1 if any differs."""

import hashlib
import json
import os
import subprocess
import sys
from collections import Counter
from itertools import islice
from pathlib import Path

import click

from tools.commits import ROOT, imports_from, revision_of, unpacked
from tools.compare.answers import answer
from tools.compare.differences import differences

KEPT = ROOT / ".compare_cache"
_MOST_LINES = 3  # of one request


def earlier_answers(commit: str, case_folders: tuple[Path, ...]) -> Path:
    """The file of a commit's answers. It is kept for the next comparison."""
    revision = revision_of(commit)
    sources = [Path(__file__).with_name("requests.py"), *(path for at in case_folders for path in at.glob("*.json"))]
    digest = hashlib.sha256(b"".join(sorted(path.read_bytes() for path in sources))).hexdigest()
    kept = KEPT / f"{revision[:12]}-{digest[:12]}.txt"
    if not kept.exists():
        KEPT.mkdir(exist_ok=True)
        with unpacked(revision) as tree:
            command = [sys.executable, "-m", "tools.compare.answers", tree, kept.with_suffix(".part"), *case_folders]
            subprocess.run(list(map(str, command)), cwd=ROOT, env=os.environ | imports_from(tree), check=True)
        kept.with_suffix(".part").rename(kept)
    return kept


@click.command()
@click.argument("commit")
@click.option(
    "--cases",
    "case_folders",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    help="A folder of more cases, in the form of tests/cases.",
)
@click.option("--only", multiple=True, help="Only this calculation.")
def main(commit: str, case_folders: tuple[Path, ...], only: tuple[str, ...]) -> None:
    """Compare every example, variant and case with the answer that COMMIT gives."""
    compared: Counter[str] = Counter()
    differing: Counter[str] = Counter()
    with earlier_answers(commit, case_folders).open(encoding="utf-8") as lines:
        for calculation_id, _, line in (each.partition(" ") for each in lines):
            if only and calculation_id not in only:
                continue
            request, earlier = json.loads(line)
            compared[request["kind"]] += 1
            if found := list(islice(differences(earlier, answer(request)), _MOST_LINES)):
                differing[request["kind"]] += 1
                click.echo("\n    ".join([f"{calculation_id}, {request['name']} ({request['kind']})", *found]))
    for kind, count in compared.items():
        click.echo(f"{kind}: {count - differing[kind]} of {count} the same")
    sys.exit(bool(differing))


if __name__ == "__main__":
    main()
