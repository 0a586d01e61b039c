"""Members in tension."""
