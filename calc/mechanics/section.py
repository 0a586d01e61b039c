"""A rectangular, T or I section. The compressed face is on top."""

from __future__ import annotations

from dataclasses import dataclass

from calc.sheet import Value


@dataclass(frozen=True)
class Flange:
    width: Value
    thickness: Value


@dataclass(frozen=True)
class Shape:
    b: Value
    h: Value
    flange: Flange | None = None
    tension_flange: Flange | None = None

    def strips(self) -> list[tuple[float, float, float]]:
        """(width, top, bottom) of each rectangle, from the compressed face down."""
        h, top, bottom = self.h.value, self.flange, self.tension_flange
        web_top = top.thickness.value if top else 0.0
        web_bottom = h - bottom.thickness.value if bottom else h
        strips = [(self.b.value, web_top, web_bottom)]
        if top:
            strips.insert(0, (top.width.value, 0.0, web_top))
        if bottom:
            strips.append((bottom.width.value, web_bottom, h))
        return strips

    def width_at(self, depth: float) -> float:
        return next((width for width, top, bottom in self.strips() if top <= depth <= bottom), self.b.value)

    @property
    def adjective(self) -> str:
        """«… сечения», in the genitive."""
        if self.flange and self.tension_flange:
            return "двутаврового"
        return "таврового" if self.flange or self.tension_flange else "прямоугольного"


@dataclass(frozen=True)
class Section:
    """A shape with the level of its tension steel."""

    shape: Shape
    h0: Value

    @property
    def b(self) -> Value:
        return self.shape.b

    @property
    def flange(self) -> Flange | None:
        return self.shape.flange
