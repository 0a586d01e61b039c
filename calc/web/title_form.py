"""A note's format and the lines of its title page: read from a form, over what was kept, over a preset.

Only what differs from the preset is kept, so a change to a course's format reaches notes that already exist.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any, NamedTuple

from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from calc.elements.framework.inputs import UNPRINTABLE
from calc.writers.document import NoteFormat
from calc.writers.frames import FORMATS, PLAIN
from calc.writers.title_page import PRESET_NAMES, PRESETS, TitlePage

LONGEST_LINE = 200
NO_TITLE_PAGE = "none"
_COOKIE = "title_page"
_YEAR_IN_SECONDS = 365 * 24 * 3600
_LINES = {line.name: line.metadata for line in fields(TitlePage)}
_OPTIONS = {
    "frame": ("Оформление страниц", FORMATS),
    "working": ("Ход расчёта", {"full": "Полный: с подстановкой чисел", "brief": "Краткий: формула и результат"}),
}
_DEFAULTS = {"frame": PLAIN, "working": "full"} | asdict(TitlePage())
_OF_THE_UNIVERSITY = ("ministry", "university", "faculty", "department", "subject", "city", "organisation")


class Preset(NamedTuple):
    label: str
    values: Mapping[str, str]


@dataclass(frozen=True)
class Person:
    """What the site knows of whoever is signed in."""

    key: str = ""
    name: str = ""
    courses: Mapping[str, Preset] = field(default_factory=dict)
    """The formats that instructors have set, the latest course first."""
    group: str = ""


PEOPLE: list[Callable[[HttpRequest], Person]] = [lambda request: Person()]
"""The last one is asked. The app that stores people adds its own."""

_UNIVERSITIES = {
    key: Preset(PRESET_NAMES[key], {name: getattr(page, name) for name in _OF_THE_UNIVERSITY})
    for key, page in PRESETS.items()
}


class ShownLine(NamedTuple):
    name: str
    label: str
    text: str
    options: Mapping[str, str]


def one_line(text: str) -> str:
    """A no-break space stays: it holds initials to a surname."""
    return re.sub(r"[\t\n ]+", " ", UNPRINTABLE.sub(" ", text)).strip()


def cleaned(values: Mapping[str, Any]) -> dict[str, str]:
    """The known names with usable values. It takes anything that JSON can hold."""
    texts = {name: text for name, text in values.items() if name in _DEFAULTS and isinstance(text, str)}
    return {
        name: one_line(text)[:LONGEST_LINE]
        for name, text in texts.items()
        if name not in _OPTIONS or text in _OPTIONS[name][1]
    }


@dataclass(frozen=True)
class TitleForm:
    preset: str
    own: Mapping[str, str]
    person: Person

    longest = LONGEST_LINE

    @staticmethod
    def of(request: HttpRequest) -> TitleForm:
        """What the address says, over what this browser remembers."""
        return TitleForm.remembered(request).edited(request.GET)

    @staticmethod
    def remembered(request: HttpRequest) -> TitleForm:
        person = PEOPLE[-1](request)
        try:
            kept = dict(signing.loads(request.COOKIES.get(_COOKIE, ""), salt=_COOKIE))
        except signing.BadSignature:
            kept = {}
        # A classroom's computer has many users.
        kept = kept if kept.get("person", "") in ("", person.key) else {}
        return TitleForm.restored(kept, person).under_new_course(kept)

    @staticmethod
    def restored(kept: Mapping[str, Any], person: Person) -> TitleForm:
        offered = [*person.courses, *_UNIVERSITIES, NO_TITLE_PAGE]
        return TitleForm(kept["preset"] if kept.get("preset") in offered else offered[0], cleaned(kept), person)

    def under_new_course(self, kept: Mapping[str, Any]) -> TitleForm:
        """A course's format that was not on offer when the choice was kept wins in all that it sets."""
        preset = next((key for key in self.person.courses if key not in kept.get("courses", ())), None)
        if preset is None:
            return self
        sets = self._presets[preset].values
        return TitleForm(preset, {name: text for name, text in self.own.items() if name not in sets}, self.person)

    def edited(self, sent: Mapping[str, Any]) -> TitleForm:
        preset = sent["title_preset"] if sent.get("title_preset") in dict(self.choices) else self.preset
        shown = sent["title_shown"] if sent.get("title_shown") in self._presets else self.preset
        typed = {**self.own, **cleaned({name: sent.get(f"title_{name}") for name in _DEFAULTS})}
        # With scripts off, another preset arrives with the old one's lines still in the form.
        stale = self._base(shown) if preset != NO_TITLE_PAGE else {}
        base = self._base(preset)
        own = {name: text for name, text in typed.items() if text not in (base[name], stale.get(name))}
        return TitleForm(preset, own, self.person)

    @property
    def _presets(self) -> dict[str, Preset]:
        return {**self.person.courses, **_UNIVERSITIES}

    def _base(self, preset: str) -> dict[str, str]:
        personal = {"student": self.person.name, "group": self.person.group, "year": str(timezone.localdate().year)}
        return {**_DEFAULTS, **personal, **(self._presets[preset].values if preset in self._presets else {})}

    @property
    def values(self) -> dict[str, str]:
        return {**self._base(self.preset), **self.own}

    @property
    def kept(self) -> dict[str, Any]:
        """What `restored` takes."""
        return {**self.own, "preset": self.preset, "courses": list(self.person.courses)}

    @property
    def filled(self) -> TitlePage:
        return TitlePage(**{name: text for name, text in self.values.items() if name in _LINES})

    @property
    def page(self) -> TitlePage | None:
        return None if self.preset == NO_TITLE_PAGE else self.filled

    @property
    def format(self) -> NoteFormat:
        values = self.values
        return NoteFormat(self.filled, self.page is not None, values["frame"], values["working"] == "brief")

    def remember(self, response: HttpResponse) -> None:
        """The topic belongs to one note."""
        kept = {name: text for name, text in self.kept.items() if name != "topic"} | {"person": self.person.key}
        value = signing.dumps(kept, salt=_COOKIE, compress=True)
        response.set_cookie(_COOKIE, value, max_age=_YEAR_IN_SECONDS, httponly=True, samesite="Lax")

    # For the template

    @property
    def choices(self) -> list[tuple[str, str]]:
        return [*((key, each.label) for key, each in self._presets.items()), (NO_TITLE_PAGE, "Без титульного листа")]

    @property
    def presets(self) -> dict[str, dict[str, Any]]:
        return {key: {"lines": self._base(key), "sets": list(each.values)} for key, each in self._presets.items()}

    @property
    def options(self) -> list[ShownLine]:
        return [ShownLine(name, label, self.values[name], choices) for name, (label, choices) in _OPTIONS.items()]

    @property
    def lines(self) -> list[ShownLine]:
        return self._shown(in_frame=False)

    @property
    def frame_lines(self) -> list[ShownLine]:
        return self._shown(in_frame=True)

    def _shown(self, in_frame: bool) -> list[ShownLine]:
        values = self.values
        return [
            ShownLine(n, line["label"], values[n], {}) for n, line in _LINES.items() if line["in_frame"] == in_frame
        ]
