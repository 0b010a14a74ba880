"""The formats of a batch's answer."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from mechcheck.exchange.csv.writer import write_csv
from mechcheck.exchange.json_writer import write_json
from mechcheck.exchange.xlsx.writer import write_xlsx
from mechcheck.studies.batch.running import Batch


class Format(NamedTuple):
    media_type: str
    write: Callable[[Batch], Iterator[bytes]]


FORMATS = {
    "json": Format("application/json", write_json),
    "csv": Format("text/csv", write_csv),
    "xlsx": Format("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", write_xlsx),
}
