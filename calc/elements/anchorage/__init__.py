"""Anchorage and laps. `lengths` holds the steps that other calculators may reuse."""
