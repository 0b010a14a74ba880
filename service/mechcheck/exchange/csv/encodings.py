"""Find the encoding of a text file."""

import codecs
import json
import re

from mechcheck.messages import Message
from mechcheck.sheet.errors import invalid, printable

CODE_PAGES = ("cp1252", "cp1251")
_ACCEPTED = re.compile(r"utf-(8|16|32).*|cp\d+|iso8859-\d+|koi8-.|mac-.*|ascii|shift_jis|euc_..|gb.*|big5")
_BOMS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
_SAMPLE = 100_000
_CLEAR_MAJORITY = 4

# Bytes from C0 are letters in both code pages. Russian words are made of them; Western words hold one here and there.
_WORD = re.compile(rb"[A-Za-z\xb2\xb3\xb7\xc0-\xff]+")
_RUSSIAN = re.compile(rb"[\xc0-\xff]{3}|^[\xc0-\xff]\xb7?[\xc0-\xff]$")
_WESTERN = re.compile(rb"[a-z][\xb2\xb3\xc0-\xff]|[\xc0-\xff][a-z]|[A-Z]{2}[\xc0-\xff]|[\xc0-\xff][A-Z]{2}")
_HIGH = re.compile(rb"[\x80-\xff]")


def encoding_of(content: bytes, declared: str | None) -> str:
    """An encoding that reads the whole file: that of its byte order mark, the one declared, or the one it shows."""
    marked = json.detect_encoding(content)  # it knows UTF-16 without a mark by its zero bytes
    if content.startswith(_BOMS):
        return _verified(content, marked)
    if declared:
        return _verified(content, _known(declared))
    if marked != "utf-8":
        return _verified(content, marked)
    if content.count(b"\0") > len(content) / 10:  # UTF-16 whose first letters are not Latin
        return _verified(content, "utf-16-le")
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return _verified(content, "utf-8" if _is_damaged_utf8(content) else _code_page(content))
    return "utf-8"


def _known(declared: str) -> str:
    try:
        name = codecs.lookup(declared).name
    except (LookupError, ValueError):
        name = ""
    if not _ACCEPTED.fullmatch(name):
        message = Message(
            "'{name}' is not a known encoding. Use utf-8, utf-16, cp1252 or cp1251.", name=printable(declared)
        )
        raise invalid("unknown_choice", message, "encoding")
    return name


def _verified(content: bytes, encoding: str) -> str:
    try:
        is_binary = "\0" in content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        message = Message(
            "Line {line} is not valid {encoding}. Save the file as UTF-8, or name its encoding: encoding=cp1252.",
            line=line,
            encoding=encoding,
        )
        raise invalid("wrong_encoding", message, "encoding") from None
    if is_binary:
        raise invalid(
            "wrong_encoding", "The file holds NUL characters, so it is not text. Save it as CSV or xlsx.", "file"
        )
    return encoding


def _sample(content: bytes) -> bytes:
    """From just before the first byte that is not ASCII."""
    first = _HIGH.search(content)
    start = max(first.start() - 20, 0) if first else 0
    return content[start : start + _SAMPLE]


def _is_damaged_utf8(content: bytes) -> bool:
    text = _sample(content).decode("utf-8", "replace")
    return sum(not letter.isascii() for letter in text) >= 2 * text.count("\ufffd")


def _code_page(content: bytes) -> str:
    sample = _sample(content)
    words = {word for word in _WORD.findall(sample) if not word.isascii()}
    russian = {word for word in words if _RUSSIAN.search(word)}
    western = {word for word in words - russian if _WESTERN.search(word)}
    if len(russian) > _CLEAR_MAJORITY * len(western):
        return "cp1251"
    if len(western) > _CLEAR_MAJORITY * len(russian):
        return "cp1252"
    for word in re.findall(rb'[^\s,;"]+', sample):
        latin, cyrillic = (printable(word.decode(page, "replace")) for page in CODE_PAGES)
        if latin != cyrillic:
            message = Message(
                "The file is not UTF-8, and could say '{latin}' (cp1252) or '{cyrillic}' (cp1251). "
                "Give encoding=cp1252 or encoding=cp1251, or save it as UTF-8.",
                latin=latin,
                cyrillic=cyrillic,
            )
            raise invalid("ambiguous_encoding", message, "encoding")
    return "cp1252"
