"""A shaft with its supports, gears, hubs and notches."""
