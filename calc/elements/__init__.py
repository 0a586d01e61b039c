"""The calculators and their figures. A module here that holds a `Calculator` is found by `framework.registry`."""
