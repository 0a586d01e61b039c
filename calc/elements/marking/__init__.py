"""Marks a hand calculation, for any calculator: the calculation is run again with the student's own values."""

from .marker import DEFAULT_TOLERANCE, Mark, mark
from .mistakes import CAUSES
from .questions import Question, questions, questions_on

__all__ = ["CAUSES", "DEFAULT_TOLERANCE", "Mark", "Question", "mark", "questions", "questions_on"]
