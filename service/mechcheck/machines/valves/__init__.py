"""Gate and globe valves."""
