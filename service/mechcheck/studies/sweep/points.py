"""Run a request at the points of a sweep or a solve."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from mechcheck.catalogue import Request, run_request
from mechcheck.messages import Message
from mechcheck.rulebook import Rulebook
from mechcheck.settings import TooLarge, settings
from mechcheck.sheet import InvalidRequest
from mechcheck.studies.arrays import Column, RowGroup, Runner
from mechcheck.studies.input_paths import with_input

# Refusals with these codes make a point impossible. Other refusals concern the whole request.
_CODES_OF_A_POINT = {"impossible", "out_of_range", "outside_table", "not_computable"}


class Points:
    """Runs the points of one study, within its time limit."""

    def __init__(self, request: Request, rules: Rulebook) -> None:
        self.request, self.rules = request, rules
        self._runner = Runner(request.calculation, rules)
        self._deadline = time.monotonic() + settings().max_seconds
        self._fault: InvalidRequest | None = None
        self._any_possible = False

    def run(self, columns: Mapping[str, Column]) -> Iterator[RowGroup]:
        """Run the points whose inputs these columns hold."""
        for group in self._runner.run(self.request, columns, len(next(iter(columns.values())))):
            if time.monotonic() > self._deadline:
                message = "This takes more than {seconds:g} s: ask for fewer points."
                raise TooLarge(Message(message, seconds=settings().max_seconds))
            self._any_possible = self._any_possible or not group.refused.all()
            if not self._any_possible:
                self._look_for_fault(group, columns)
            yield group

    def _look_for_fault(self, group: RowGroup, columns: Mapping[str, Column]) -> None:
        """A run on arrays marks rows as refused without saying why, so the first of them is run singly."""
        refusals = [group.refusal]
        if group.refusal is None or len(group.places) > 1:
            refusals.append(self.refusal_at({path: column[group.places[0]] for path, column in columns.items()}))
        for refusal in filter(None, refusals):
            if refusal.errors[0].code not in _CODES_OF_A_POINT:
                self._fault = refusal

    def at(self, point: Mapping[str, Any]) -> Request:
        """The request at one point."""
        inputs = self.request.inputs
        for path, value in point.items():
            field: Any = self.request.calculation.inputs.field_at(path)
            try:
                inputs = with_input(inputs, path, field.parse(np.asarray(value).item()))
            except InvalidRequest as refusal:
                raise refusal.under(f"inputs.{path}") from None
        return replace(self.request, inputs=inputs)

    def refusal_at(self, point: Mapping[str, Any]) -> InvalidRequest | None:
        """Why a point is impossible."""
        try:
            run_request(self.at(point), self.rules)
        except InvalidRequest as refusal:
            return refusal
        return None

    def require_sound_request(self, axes: Mapping[str, Column]) -> None:
        """If no point was possible and the fault lies in the request, not in the points, refuse the request.

        An element's request is also refused for an impossible input that is not varied. A machine's is not.
        """
        if self._any_possible:
            return
        if self._fault is not None:
            raise self._fault
        if self.request.calculation.kind == "element":
            self._runner.require_possible_fixed_inputs(self.request, axes)
