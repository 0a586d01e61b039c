"""The second group of limit states: cracks and deflection."""
