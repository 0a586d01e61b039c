"""The calculators' pages, downloads and JSON route."""
