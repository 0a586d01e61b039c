"""Sketches that several calculators share."""
