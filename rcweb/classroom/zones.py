"""A course's time zone, which is shown with every moment."""

from __future__ import annotations

from datetime import datetime
from zoneinfo import ZoneInfo

from django.utils import dateformat, timezone

CITIES = {
    "Asia/Bishkek": "Бишкек",
    "Europe/Moscow": "Москва",
    "Europe/Kaliningrad": "Калининград",
    "Europe/Minsk": "Минск",
    "Europe/Samara": "Самара",
    "Asia/Yerevan": "Ереван",
    "Asia/Yekaterinburg": "Екатеринбург",
    "Asia/Almaty": "Алматы",
    "Asia/Tashkent": "Ташкент",
    "Asia/Dushanbe": "Душанбе",
    "Asia/Omsk": "Омск",
    "Asia/Novosibirsk": "Новосибирск",
    "Asia/Krasnoyarsk": "Красноярск",
    "Asia/Irkutsk": "Иркутск",
    "Asia/Yakutsk": "Якутск",
    "Asia/Vladivostok": "Владивосток",
    "Asia/Magadan": "Магадан",
    "Asia/Kamchatka": "Камчатка",
}


def zone_name(zone: str, moment: datetime | None = None) -> str:
    """«Бишкек, UTC+6»"""
    offset = (moment or timezone.now()).astimezone(ZoneInfo(zone)).strftime("%z")
    return f"{CITIES.get(zone, zone)}, UTC{int(offset[:3]):+}"


def in_zone(moment: datetime, zone: str) -> str:
    """«5 марта 2027 в 23:59 (Бишкек, UTC+6)»"""
    return f"{dateformat.format(moment.astimezone(ZoneInfo(zone)), 'j E Y в H:i')} ({zone_name(zone, moment)})"
