"""Courses, assignments, variants and marks."""
