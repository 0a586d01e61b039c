"""Saved calculations, and the coursework notes that are assembled from them."""
