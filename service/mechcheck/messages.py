"""Text that can still be translated after its values are filled in.

Each class is the English text, and its type tells a translation what to do with it. Among the values of a message, an
ordinary string is a key, a designation or the user's own text, and is never translated.
"""

from typing import Any


class Message(str):
    """The English text, with the template and the values that made it.

    Joining or slicing it gives an ordinary string, so build a longer message from a template too.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> "Message":
        message = super().__new__(cls, template.format_map(values))
        message.template, message.values = template, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values


class Phrase(str):
    """Words of ours with no values, such as an input's description."""

    __slots__ = ()


class Word(str):
    """A choice, or a result that is a word, such as `overhung`."""

    __slots__ = ()


class Figure(str):
    """A number that is already rounded. A translation gives it its own decimal mark."""

    __slots__ = ()


def phrase(text: str) -> str:
    """Mark text as ours, so that it is translated where it stands in a message."""
    return text if isinstance(text, Message) else Phrase(text)


def message_of(error: Exception) -> str:
    """What an exception says. `str(error)` would drop the template."""
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], str) else str(error)
