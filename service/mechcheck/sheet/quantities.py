"""Read numbers and quantities as engineers type them."""

import math
import re
import unicodedata
from functools import lru_cache

from mechcheck.messages import Message, phrase
from mechcheck.sheet.decimals import possible_marks, read_digits
from mechcheck.sheet.errors import invalid, printable
from mechcheck.sheet.units import CASE_MATTERS, ICE_POINTS, SPELLINGS, Unit

LONGEST_QUANTITY = 100

_QUANTITY = re.compile(
    r"(?P<number>[+-]?(?:(?:\d+ )?\d+/\d+|[.,]?\d(?:[\d.,]|[ '](?=\d{3}(?!\d)))*(?:[eE][+-]?\d+)?)) ?(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_FRACTION = re.compile(r"([+-]?)(?:(\d+) )?(\d+)/(\d+)", re.ASCII)
_SEXAGESIMAL = re.compile(r"([+-]?)(\d+) ?° ?(\d+(?:[.,]\d+)?) ?'(?: ?(\d+(?:[.,]\d+)?) ?(?:\"|''))?", re.ASCII)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "′": "'", "’": "'", "″": '"', "”": '"', "º": "°", "˚": "°"})
_SPACED_OPERATOR = re.compile(r" ?([/°()]) ?")
_PRODUCT = re.compile(r" ?[·⋅•×*.] ?| |-(?!1)")
_RAISED_AFTER_DIGIT = re.compile(r"[0-9][⁰¹²³⁴⁵⁶⁷⁸⁹⁻]")
_VULGAR_FRACTION = re.compile(r"(?=[¼-¾⅐-⅞])")


def read_quantity(raw: object, unit: Unit, decimal: str | None = None, bare_unit: str = "") -> float:
    """A JSON number, or text such as "1,5 kW", as a finite number in the default unit.

    `decimal` is the decimal mark, if it is known. Text without a unit is in `bare_unit`, if one is given.
    """
    if isinstance(raw, str):
        value = _read_text(raw, unit, decimal, bare_unit)
    elif isinstance(raw, (int, float)) and not isinstance(raw, bool):
        value = float(raw) if abs(raw) < 1e308 else math.inf
    else:
        raise invalid("wrong_type", "Give a number, or text with a number and its unit.")
    if not math.isfinite(value):
        raise invalid("not_finite", "Give a finite number.")
    return value + 0.0  # -0.0 and 0.0 must share a fingerprint


def decimal_marks(text: str) -> str:
    """The decimal marks that the number of a quantity may have been written with."""
    match = _QUANTITY.fullmatch(_normalise(text[:LONGEST_QUANTITY]))
    return possible_marks(match["number"]) if match else ""


def convert(value: float, spelling: str, unit: Unit) -> float:
    """From a spelt unit to the default one."""
    known = recognise(spelling, unit.kind)
    if unit.kind == "temperature":
        value = round(value - ICE_POINTS.get(known, 0), 10)
    ratio = SPELLINGS[unit.kind][known] / unit.size
    # Dropping the conversion's last-bit noise keeps "0.03 m" in the band that ends at 30 mm.
    return value if ratio == 1 else float(f"{value * ratio:.15g}")


@lru_cache(maxsize=1024)
def recognise(spelling: str, kind: str) -> str:
    """The listed spelling that a typed unit stands for."""
    typed = tidy(spelling)
    if typed in SPELLINGS[kind]:
        return typed
    matches = [known for known in SPELLINGS[kind] if known.casefold() == typed.casefold()]
    if matches and typed in CASE_MATTERS:
        message = Message(
            "'{typed}' could be milli or mega. If you mean {unit}, write it so.", typed=typed, unit=matches[0]
        )
        raise invalid("ambiguous_unit", message)
    if matches:
        return matches[0]
    accepted = ", ".join(list(SPELLINGS[kind])[:8]) or phrase("no unit")
    facts = {"typed": printable(spelling), "kind": phrase(kind), "accepted": accepted}
    for other, spellings in SPELLINGS.items():
        if typed in spellings:
            message = Message(
                "'{typed}' is a unit of {other}, not of {kind}. Use {accepted}.", other=phrase(other), **facts
            )
            raise invalid("wrong_unit", message)
    raise invalid("unknown_unit", Message("'{typed}' is not a known unit of {kind}. Use {accepted}.", **facts))


def tidy(spelling: str) -> str:
    """Write products and powers one way: "daN · m" is "daN*m", "mm²" and "mm^2" are "mm2"."""
    text = _SPACED_OPERATOR.sub(r"\1", _normalise(spelling).replace("^", "").replace("**", "")).rstrip(".")
    return _PRODUCT.sub("*", text)


def _normalise(text: str) -> str:
    # "1½" must become "1 1/2", not "11/2".
    spaced = _VULGAR_FRACTION.sub(" ", text.translate(_TYPOGRAPHY))
    return " ".join(unicodedata.normalize("NFKC", spaced).replace("⁄", "/").replace("−", "-").split())


def _read_text(raw: str, unit: Unit, decimal: str | None, bare_unit: str) -> float:
    readable = len(raw) <= LONGEST_QUANTITY and not _RAISED_AFTER_DIGIT.search(raw)
    text = _normalise(raw) if readable else ""
    if unit.kind == "angle" and (angle := _SEXAGESIMAL.fullmatch(text)):
        degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[1:])
        if minutes >= 60 or seconds >= 60:
            raise invalid("not_a_number", "Minutes and seconds of an angle must be below 60.")
        return float(f"{angle[1]}1") * (degrees + minutes / 60 + seconds / 3600)
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise invalid("not_a_number", Message("'{text}' is not a number with an optional unit.", text=printable(raw)))
    value = _read_number(match["number"], decimal)
    spelling = match["unit"] or bare_unit
    return convert(value, spelling, unit) if spelling else value


def _read_number(digits: str, decimal: str | None) -> float:
    if fraction := _FRACTION.fullmatch(digits):
        sign, whole, numerator, denominator = fraction.groups()
        if int(denominator):
            return float(f"{sign}1") * (int(whole or 0) + int(numerator) / int(denominator))
    return read_digits(digits, decimal)
