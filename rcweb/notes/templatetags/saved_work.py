from __future__ import annotations

from django import template
from django.db.models import QuerySet

from rcweb.accounts.models import User

from ..models import Note

register = template.Library()


@register.simple_tag
def notes_of(user: object) -> QuerySet[Note]:
    """The latest first. It costs a stranger no query."""
    if not isinstance(user, User):
        return Note.objects.none()
    return Note.objects.filter(owner=user, deleted=False).only("name")
