"""The calculators: the engine, the norms, and the Django app that serves them."""
