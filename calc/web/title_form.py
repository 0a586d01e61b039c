"""The lines of the title page: read from the form, and remembered in the browser."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields, replace

from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from calc.elements.framework.inputs import UNPRINTABLE
from calc.writers.title_page import PRESET_NAMES, PRESETS, TitlePage

LONGEST_LINE = 200
NO_TITLE_PAGE = "none"
_COOKIE = "title_page"
_YEAR_IN_SECONDS = 365 * 24 * 3600
_NAMES = [line.name for line in fields(TitlePage)]
_OF_THE_UNIVERSITY = ("ministry", "university", "faculty", "department", "subject", "city")


def _university_lines(preset: str) -> dict[str, str]:
    return {name: getattr(PRESETS[preset], name) for name in _OF_THE_UNIVERSITY}


@dataclass(frozen=True)
class TitleForm:
    preset: str
    filled: TitlePage

    choices = (*PRESET_NAMES.items(), (NO_TITLE_PAGE, "Без титульного листа"))
    longest = LONGEST_LINE

    @staticmethod
    def of(request: HttpRequest) -> TitleForm:
        """What the address says, over what was remembered, over the preset."""
        try:
            lines = dict(signing.loads(request.COOKIES.get(_COOKIE, ""), salt=_COOKIE))
        except signing.BadSignature:
            lines = {}
        shown = request.GET.get("title_shown") or lines.get("preset", "")
        preset = request.GET.get("title_preset") or lines.get("preset", "")
        preset = preset if preset in (*PRESETS, NO_TITLE_PAGE) else next(iter(PRESETS))
        base = replace(PRESETS.get(preset, TitlePage()), year=str(timezone.localdate().year))
        lines |= {name: request.GET[f"title_{name}"] for name in _NAMES if f"title_{name}" in request.GET}
        if shown in PRESETS and preset in PRESETS and shown != preset:
            # With scripts off, another preset arrives with the old one's lines still in the form.
            lines = {name: text for name, text in lines.items() if _university_lines(shown).get(name) != text}
        clean = {name: UNPRINTABLE.sub(" ", lines[name])[:LONGEST_LINE].strip() for name in _NAMES if name in lines}
        return TitleForm(preset, replace(base, **clean))

    @property
    def page(self) -> TitlePage | None:
        return None if self.preset == NO_TITLE_PAGE else self.filled

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        return [(line.name, line.metadata["label"], getattr(self.filled, line.name)) for line in fields(TitlePage)]

    @property
    def presets(self) -> dict[str, dict[str, str]]:
        return {preset: _university_lines(preset) for preset in PRESETS}

    def remember(self, response: HttpResponse) -> None:
        """Only what differs from the preset, to fit a cookie. The topic belongs to one note, and the year moves on."""
        base = asdict(PRESETS.get(self.preset, TitlePage()))
        own = {name: text for name, text in asdict(self.filled).items() if text != base[name] and name != "topic"}
        if own.get("year") == str(timezone.localdate().year):
            del own["year"]
        value = signing.dumps(own | {"preset": self.preset}, salt=_COOKIE, compress=True)
        response.set_cookie(_COOKIE, value, max_age=_YEAR_IN_SECONDS, httponly=True, samesite="Lax")
