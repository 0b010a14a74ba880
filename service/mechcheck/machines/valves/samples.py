"""What the samples of the valves share."""

# Changes to an example that reach the checks which it leaves out.
FULLY_DESCRIBED = {
    "gland": {"bolt_span": 110, "follower_width": 70, "follower_thickness": 20},
    "bonnet": {
        "cover_thickness": 55,
        "yoke_span": 130,
        "yoke_height": 140,
        "yoke_arm_width": 70,
        "yoke_arm_thickness": 24,
    },
    "neck": {"straight_height": 143},
    "stem": {"yield_strength": 500},
}
