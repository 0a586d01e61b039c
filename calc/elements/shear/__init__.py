"""Inclined sections. `web`, `capacity`, `detailing` and `moment` hold the steps that other calculators may reuse."""
