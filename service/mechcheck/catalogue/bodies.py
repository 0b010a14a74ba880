"""Load a JSON body with marshmallow."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from marshmallow import ValidationError

from mechcheck.messages import Message
from mechcheck.sheet.errors import InvalidRequest, Problem, invalid
from mechcheck.sheet.loaders import Loader, MarshmallowField, ObjectSchema, problems_in

_MISSING = [Problem("", "required", Message("Required."))]


class BodySchema(ObjectSchema):
    """The schema of a whole body."""

    required_in_order: Sequence[str] = ()

    def read(self, body: Any) -> dict[str, Any]:
        """The loaded value of each key that is present, or an InvalidRequest that names every field at fault."""
        try:
            values: dict[str, Any] = self.load(body)
        except ValidationError as error:
            # Unknown keys come first, then missing keys, then wrong values.
            errors = sorted(error.messages_dict.items(), key=lambda each: (each[0] in self.fields, each[1] != _MISSING))
            raise InvalidRequest(problems_in(dict(errors))) from None
        return values

    def not_an_object(self) -> InvalidRequest:
        first, *others = self.required_in_order
        keys = first
        for other in others:
            keys = Message("{first} and {second}", first=keys, second=other)
        return invalid("wrong_type", Message("Must be an object with {keys}.", keys=keys), first)


def body_schema(loaders: Mapping[str, MarshmallowField], *, required: Sequence[str]) -> BodySchema:
    """The schema of a body with these keys. It takes the loaders as its own."""
    for name, loader in loaders.items():
        loader.required = name in required
        loader.error_messages["required"] = _MISSING
    schema = BodySchema.from_dict(dict(loaders))()
    assert isinstance(schema, BodySchema)
    schema.required_in_order = required
    return schema


def read_body(body: Any, readers: Mapping[str, Callable[[Any], Any]], *, required: Sequence[str]) -> dict[str, Any]:
    """Load the body of a study, whose keys each have a function that reads them or raises an InvalidRequest."""
    return body_schema({name: Loader(read) for name, read in readers.items()}, required=required).read(body)
