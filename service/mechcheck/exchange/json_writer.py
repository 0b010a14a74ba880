"""Write a batch as JSON, piece by piece."""

from collections.abc import Iterator
from itertools import islice

import orjson

from mechcheck.studies.batch.running import ROWS_IN_A_PIECE, Batch


def write_json(batch: Batch) -> Iterator[bytes]:
    """`summary` comes last, as it is known last."""
    yield b'{"warnings":' + orjson.dumps(batch.source.warnings) + b',"rows":['
    answers, separator = (answer for _, answer in batch.answers(as_text=True)), b""
    while piece := list(islice(answers, ROWS_IN_A_PIECE)):
        yield separator + orjson.dumps(piece, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1]
        separator = b","
    yield b'],"summary":' + orjson.dumps(batch.summary) + b"}"
