"""The housing of a gear unit, and the losses inside it."""
