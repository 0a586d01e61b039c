"""Local action of a load: bearing and punching."""
