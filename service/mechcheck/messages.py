"""A message that can still be translated after its values are filled in."""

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
