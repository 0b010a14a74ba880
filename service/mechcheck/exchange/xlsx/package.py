"""Go through the XML parts of a workbook in bounded memory."""

import io
import posixpath
import time
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from mechcheck.messages import Message
from mechcheck.settings import TooLarge, settings
from mechcheck.sheet.errors import printable

Element = tuple[str, dict[str, str], str]  # its name without a prefix, its attributes and its text

# No spreadsheet program comes near these.
_MOST_PARTS = 10_000
_MOST_NAMES = 2000
_DEEPEST = 100
_LONGEST_ELEMENT = 2**21
_PIECE = 2**16


class Package:
    """The zip file of a workbook."""

    def __init__(self, content: bytes, deadline: float) -> None:
        self._deadline = deadline
        if content.count(b"PK\1\2") > _MOST_PARTS:
            raise TooLarge(Message("A workbook may have at most {most} parts.", most=_MOST_PARTS))
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        parts = self._zip.infolist()
        # zipfile unpacks no more than the size that a part states, if it is deflated.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise ValueError(Message("it is packed by an unusual method"))
        if (size := sum(part.file_size for part in parts)) > settings().max_unpacked_bytes:
            limit = settings().max_unpacked_bytes
            message = Message(
                "The workbook unpacks to {size} bytes, and the limit is {limit}. Send it in parts.",
                size=size,
                limit=limit,
            )
            raise TooLarge(message)
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in parts}

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by id. The package itself is ""."""
        folder, name = posixpath.split(part)
        return {
            link["Id"]: (link["Type"].rpartition("/")[2], posixpath.normpath(posixpath.join(folder, link["Target"])))
            for tag, link, _ in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def elements(self, part: str) -> Iterator[Element]:
        """Each element as it closes, so children come before their parent."""
        if (found := self._parts.get(part.lower().lstrip("/"))) is None:
            raise ValueError(Message("it has no {part}", part=printable(part, 190)))
        closed: list[Element] = []
        opened: list[dict[str, str]] = []
        parser = _parser(opened, closed)
        waiting = 0
        with self._zip.open(found) as stream:
            while piece := stream.read(_PIECE):
                if time.monotonic() > self._deadline:
                    raise TooLarge("The workbook takes too long to read. Send it in parts, or as CSV.")
                parser.Parse(piece)
                waiting = 0 if closed else waiting + len(piece)
                if waiting > _LONGEST_ELEMENT or len(opened) > _DEEPEST or len(parser.intern) > _MOST_NAMES:
                    raise ValueError(Message("its XML is not that of a spreadsheet"))
                yield from closed
                closed.clear()
        parser.Parse(b"", True)
        yield from closed


def _parser(opened: list[dict[str, str]], closed: list[Element]) -> expat.XMLParserType:
    text: list[str] = []

    def start(_name: str, attributes: dict[str, str]) -> None:
        opened.append(attributes)
        text.clear()

    def end(name: str) -> None:
        closed.append((name.rpartition(":")[2] if ":" in name else name, opened.pop(), "".join(text)))
        text.clear()

    def refuse(*_: object) -> None:
        raise ValueError(Message("it declares a document type"))  # whose entities could expand without end

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text.append, refuse
    return parser
