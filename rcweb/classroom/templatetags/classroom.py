from __future__ import annotations

from datetime import datetime

from django import template
from django.utils.safestring import SafeString

from calc.norms import all_norms
from calc.web.form import prose as prose_html

from .. import zones
from ..models import Course

register = template.Library()


@register.filter
def in_zone(moment: datetime, course: Course) -> str:
    return zones.in_zone(moment, course.time_zone)


@register.filter
def zone_name(course: Course) -> str:
    return zones.zone_name(course.time_zone)


@register.filter
def prose(text: str, norm: str) -> SafeString:
    """Sheet markup in a norm's notation."""
    return prose_html(text, all_norms()[norm].notation)


@register.filter
def symbol(markup: str, norm: str) -> str:
    return prose(f"${markup}$", norm) if markup else ""
