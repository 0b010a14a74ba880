"""Compare the answers of this tree with those of an earlier commit: `python -m tools.compare COMMIT`."""
