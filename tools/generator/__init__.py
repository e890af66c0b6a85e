"""The parts of `generate-programs`."""
