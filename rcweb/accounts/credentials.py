"""Logins made from names, and one-time passwords that can be read off a printed slip."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container
from itertools import count

from django.contrib.auth.hashers import PBKDF2PasswordHasher, get_hasher, make_password
from django.utils.crypto import get_random_string

from . import throttle
from .models import User

# No 0 and o, no 1, i and l.
LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789"
# Twelve random characters need no slow hash, and a list of 300 students would wait minutes for one.
_ONE_TIME_ITERATIONS = 1000
_SPELLINGS = "a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh sch - y - e yu ya ng o u i yi e g"
_LATIN = str.maketrans(dict(zip("абвгдеёжзийклмнопрстуфхцчшщъыьэюяңөүіїєґ", _SPELLINGS.split(), strict=True)))


def as_login(typed: str) -> str:
    """A phone capitalises the first letter, so logins have no case."""
    return unicodedata.normalize("NFKC", typed).strip().lower()


def free_login(full_name: str, taken: Container[str]) -> str:
    """«Иванов Пётр Ильич» is ivanov.pi, or ivanov.pi2 if that is taken."""
    words = [re.sub("[^a-z]", "", word.translate(_LATIN)) for word in re.split(r"[\s.]+", full_name.lower())]
    surname, *names = [word for word in words if word] or ["student"]
    stem = ".".join(filter(None, (surname[:20], "".join(name[0] for name in names[:2]))))
    return next(login for number in count(1) if (login := f"{stem}{number if number > 1 else ''}") not in taken)


def give_one_time_password(user: User) -> str:
    """The caller saves the user."""
    password, hasher = "-".join(get_random_string(4, LEGIBLE) for _ in range(3)), get_hasher()
    if isinstance(hasher, PBKDF2PasswordHasher):
        user.password = hasher.encode(password, hasher.salt(), _ONE_TIME_ITERATIONS)
    else:
        user.password = make_password(password)
    user.password_is_one_time = True
    return password


def reset_password(user: User) -> str:
    """It also ends the user's sessions, which are bound to the password."""
    password = give_one_time_password(user)
    user.save()
    throttle.unlock(user.username)
    return password
