"""Loads: a floor build-up, combinations, and the forces in a beam or a column."""
