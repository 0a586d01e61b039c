"""Compressed members."""
