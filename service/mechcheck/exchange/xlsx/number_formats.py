"""What a workbook's number format makes of a number: a date, a percentage, a quantity or a code."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from mechcheck.exchange.cells import Cell, Formatted, Unusable, as_text
from mechcheck.messages import phrase

IS_DATE = phrase("is a date or a time. A spreadsheet makes one of 1.5 or 3/4: type the value again in a General cell")

# The formats that a workbook need not spell out, by id (ECMA-376, part 1, numFmt).
_DATE_IDS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {"9": "0%", "10": "0.00%"} | {str(number): "yyyy-mm-dd" for number in _DATE_IDS}

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_DATE_TOKEN = re.compile(r"[ymdhs]|\[[hms]+\]", re.IGNORECASE)
_PLACES = ("0", "#", "?", "general")
_LONGEST_FORMAT = 255


def cell_maker(code: str, epoch: datetime) -> Callable[[float], Cell]:
    """The function that turns a stored number into a cell, under this format."""
    tokens = _TOKEN.findall(code[:_LONGEST_FORMAT])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    if any(_DATE_TOKEN.fullmatch(token) for token in tokens):
        return partial(_date, epoch)
    if "%" in tokens:
        return _percentage
    tokens = [token for token in tokens if token[0] not in "[_*@"]  # colours, padding and the like
    places = [index for index, token in enumerate(tokens) if token.lower() in _PLACES]
    if not places:
        return float
    before, digits, after = tokens[: places[0]], tokens[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]
    if after[:1] == [","]:
        return _in_thousands
    prefix, suffix = _literal(before), _literal(after)
    is_code = digits.count("0") > 1 and not {".", ",", "E+", "e+"} & set(digits)
    if is_code or prefix.strip() or suffix.strip():
        return partial(_formatted, prefix, digits if is_code else [], suffix)
    return float


def _literal(tokens: list[str]) -> str:
    return "".join(token[1:-1] if token[0] == '"' else token[-1] for token in tokens)


def _date(epoch: datetime, days: float) -> Cell:
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except OverflowError:
        return Unusable(as_text(days), IS_DATE)
    text = moment.time().isoformat() if 0 <= days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")
    return Unusable(text, IS_DATE)


def _percentage(fraction: float) -> Cell:
    text = f"{fraction * 100:.15g}"
    return Formatted(float(text), f"{text}%", "%")


def _in_thousands(number: float) -> Cell:
    return Unusable(
        as_text(number), phrase("is shown in thousands, so that its unit is in doubt. Give it a plain format")
    )


def _formatted(prefix: str, pattern: list[str], suffix: str, number: float) -> Cell:
    text = as_text(number)
    if pattern and text.isdecimal():
        digits, shown = list(text), []
        for token in reversed(pattern):
            if token not in _PLACES:
                shown.append(_literal([token]))
            elif digits or token == "0":
                shown.append(digits.pop() if digits else "0")
        text = "".join([*digits, *reversed(shown)])
    return Formatted(number, f"{prefix}{text}{suffix}".strip(), suffix.strip())
