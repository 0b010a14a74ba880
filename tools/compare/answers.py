"""Answer the requests with whichever `mechcheck` is imported.

As a script, it writes the requests and their answers: python -m tools.compare.answers TREE OUTPUT [CASE_FOLDER ...]
"""

import json
import sys
from functools import cache
from pathlib import Path
from typing import Any

from mechcheck.packs import open_pack
from mechcheck.refusals import REFUSALS, problem_of
from mechcheck.rulebook import Rulebook, shipped_rules
from mechcheck.studies.designs import design
from mechcheck.studies.single import answer_body
from tools.compare.requests import Json, requests

_PACK = Path(__file__).resolve().parents[2] / "tests" / "packs" / "format-1"


def answer(request: Json) -> Any:
    """The answer, the refusal or the crash, as JSON data."""
    rules = _pack() if request.get("pack") else shipped_rules()
    try:
        if request["kind"] == "design":
            data = design(request["calculation"], request["body"], rules)
        else:
            data = answer_body(request["calculation"], request["body"], rules, tracing=request.get("trace", False))
    except tuple(REFUSALS) as refusal:
        data = problem_of(refusal)
    except Exception as crash:
        data = {"crash": repr(crash)}
    return json.loads(json.dumps(data))


@cache
def _pack() -> Rulebook:
    return open_pack(_PACK)


if __name__ == "__main__":
    tree, output, *case_folders = map(Path, sys.argv[1:])
    with output.open("w", encoding="utf-8") as lines:
        for each in requests(tree, case_folders):
            print(each["calculation"], json.dumps([each, answer(each)]), file=lines)
