"""What gate and globe valves share: their inputs, and the parts that both have."""
