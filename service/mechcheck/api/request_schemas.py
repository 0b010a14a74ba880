"""Teach apispec what its marshmallow plugin does not know of our requests."""

from typing import Any

from apispec.ext.marshmallow import MarshmallowPlugin
from apispec.ext.marshmallow.openapi import OpenAPIConverter
from marshmallow.validate import Range

from mechcheck.api.schemas import Schema
from mechcheck.sheet.loaders import MarshmallowField
from mechcheck.sheet.quantities import LONGEST_QUANTITY


class _Converter(OpenAPIConverter):
    def field2range(self, field: MarshmallowField, ret: Any) -> Schema:
        """Also say whether each bound is excluded."""
        bounds = super().field2range(field, ret)
        for each in field.validators:
            if isinstance(each, Range):
                bounds |= {"exclusiveMinimum": not each.min_inclusive, "exclusiveMaximum": not each.max_inclusive}
        return bounds

    def field2property(self, field: MarshmallowField) -> Schema:
        """A quantity is either a number or text with a unit."""
        described = super().field2property(field)
        if not field.metadata.get("takes_unit"):
            return described
        description = described.pop("description")
        return {"description": description, "oneOf": [described, {"type": "string", "maxLength": LONGEST_QUANTITY}]}


class RequestPlugin(MarshmallowPlugin):
    """Describes a group where it stands, not as a component: each machine leaves out different inputs of a part."""

    Converter = _Converter

    def __init__(self) -> None:
        super().__init__(schema_name_resolver=lambda schema: "")
