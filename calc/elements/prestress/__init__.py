"""Prestressed members: losses, strength and transfer."""
