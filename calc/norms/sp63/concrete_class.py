"""Concrete is graded by class."""

from ..topics.concrete_class import ClassRules

RULES = ClassRules()
