"""A pair of gears at work."""
