"""The course project: a cast-in-place ribbed floor with one-way slabs."""
