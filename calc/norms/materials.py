"""Concrete and steel on a sheet. A strength is stated, with its source, the first time that it is needed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calc.mechanics.bars import Bars
from calc.sheet import Sheet, Term, Value
from calc.sheet.units import RATIO, STRESS

from .grades import ConcreteGrade, SteelGrade
from .norm import Norm

GAMMA_B = Term("gamma_b", "γ_b2", RATIO, "коэффициент условий работы бетона")
_WHY_GAMMA = "Под длительной нагрузкой бетон разрушается при меньших напряжениях, чем в кратковременном испытании."
RB = Term("Rb", "R_b", STRESS, "расчётное сопротивление бетона сжатию", _WHY_GAMMA)
RBT = Term("Rbt", "R_bt", STRESS, "расчётное сопротивление бетона растяжению", _WHY_GAMMA)
RB_SER = Term("Rb_ser", "R_b,ser", STRESS, "сопротивление бетона сжатию для второй группы предельных состояний")
RBT_SER = Term("Rbt_ser", "R_bt,ser", STRESS, "сопротивление бетона растяжению для второй группы предельных состояний")
EB = Term("Eb", "E_b", STRESS, "начальный модуль упругости бетона")
RS = Term("Rs", "R_s", STRESS, "расчётное сопротивление арматуры растяжению")
RSC = Term("Rsc", "R_sc", STRESS, "расчётное сопротивление арматуры сжатию")
RSW = Term("Rsw", "R_sw", STRESS, "расчётное сопротивление поперечной арматуры")
RS_SER = Term("Rs_ser", "R_s,ser", STRESS, "сопротивление арматуры для второй группы предельных состояний")
ES = Term("Es", "E_s", STRESS, "модуль упругости арматуры")
RSP = Term("Rsp", "R_sp", STRESS, "расчётное сопротивление напрягаемой арматуры")
TABLE_VALUES = {term.name: term for term in (RB, RBT, EB, RS, RSC, RSW, ES, RB_SER, RBT_SER, RSP)}
"""What an input of the same name overrides."""


class _Material:
    def __init__(self, sheet: Sheet, norm: Norm, overrides: Mapping[str, float], subject: str) -> None:
        self.sheet, self.norm, self.overrides = sheet, norm, overrides
        self._subject = subject
        self._stated: dict[str, Value] = {}

    def state(self, *names: str) -> None:
        """Put these values on the sheet now, in one sentence."""
        names = tuple(name for name in names if name not in self._stated)
        phrases = [self._read(name) for name in names]
        if phrases:
            tabulated = [self.norm.tables[name] for name in names if not self.is_given(name)]
            places = ", ".join(dict.fromkeys(sorted(ref.place for ref in tabulated if ref.place)))
            first, mark, rest = places.partition("табл. ")
            ref = tabulated[0].source.at(first + mark + rest.replace(mark, "")) if tabulated else None
            self.sheet.say(f"Для {self._subject} принимаем {', '.join(phrases)}.", ref)

    def unstated(self, name: str) -> Value:
        """A value as tabulated or given, for a formula that may never reach the sheet."""
        term, amount = self._tabulated(name)
        return self._stated.get(name) or Value(term, self.overrides.get(term.name, amount), exact=True)

    def is_given(self, name: str) -> bool:
        return self._term(name).name in self.overrides

    def _read(self, name: str) -> str:
        term = self._term(name)
        if self.is_given(name):
            self._stated[name] = self.sheet.given(term, self.overrides[term.name])
            return f"{self.sheet.show(self._stated[name])} (по заданию)"
        self._stated[name] = self.sheet.given(*self._tabulated(name))
        return self.sheet.show(self._stated[name])

    def _get(self, name: str) -> Value:
        if name not in self._stated:
            self.state(name)
        return self._stated[name]

    def _term(self, name: str) -> Term:
        raise NotImplementedError

    def _tabulated(self, name: str) -> tuple[Term, float]:
        raise NotImplementedError


class Concrete(_Material):
    def __init__(
        self,
        sheet: Sheet,
        norm: Norm,
        grade: ConcreteGrade,
        gamma_b: Value | None = None,
        overrides: Mapping[str, float] | None = None,
        heat_cured: bool = False,
        light: bool = False,
    ) -> None:
        """Light concrete has the same strength in compression; its other values are not tabulated here."""
        kind = "лёгкого" if light else "тяжёлого"
        super().__init__(sheet, norm, overrides or {}, f"{kind} бетона {norm.concrete_noun[1]} {grade.name}")
        self.grade, self.heat_cured = grade, heat_cured
        self.gamma_b = gamma_b or Value(GAMMA_B, 1.0)

    @property
    def under_long_load(self) -> bool:
        return self.gamma_b < 1

    def state(self, *names: str) -> None:
        factored = [name for name in names if name not in self._stated and self._is_factored(name)]
        super().state(*names)
        for name in factored:
            lead = "С учётом коэффициента условий работы бетона" if name == factored[0] else ""
            product = self.gamma_b * self._stated[name]
            ref = self.norm.tables["gamma_b"] if lead else None
            self._stated[name] = self.sheet.step(TABLE_VALUES[name], product, lead, ref)

    def _is_factored(self, name: str) -> bool:
        return name in ("Rb", "Rbt") and not self.is_given(name) and self.gamma_b.value != 1

    def _term(self, name: str) -> Term:
        return TABLE_VALUES[name]

    def _tabulated(self, name: str) -> tuple[Term, float]:
        term = TABLE_VALUES[name]
        if self._is_factored(name):
            term = term.called(f"{name}_table", f"{term.symbol}^табл", f"табличное {term.meaning}")
        return term, getattr(self.grade, "Eb_heat_cured" if name == "Eb" and self.heat_cured else name)

    @property
    def Rb(self) -> Value:
        return self._get("Rb")

    @property
    def Rbt(self) -> Value:
        return self._get("Rbt")

    @property
    def Rb_ser(self) -> Value:
        return self._get("Rb_ser")

    @property
    def Rbt_ser(self) -> Value:
        return self._get("Rbt_ser")

    @property
    def Eb(self) -> Value:
        return self._get("Eb")


class Steel(_Material):
    """`terms` renames the values of a second steel on one sheet: `{"Rs": RSP}`. Overrides go by the new names."""

    def __init__(
        self,
        sheet: Sheet,
        norm: Norm,
        grade: SteelGrade,
        overrides: Mapping[str, float] | None = None,
        bars: Bars | None = None,
        short_load: bool = False,
        terms: Mapping[str, Term] | None = None,
        noun: str = "арматуры",
    ) -> None:
        self.grade, self.row, self.short_load, self._noun = grade, grade.row(bars), short_load, noun
        self._terms = {**TABLE_VALUES, "Rs_ser": RS_SER, **(terms or {})}
        sizes = self.row.diameters
        span = f"{sizes[0]}–{sizes[-1]}" if sizes[1:] else f"{sizes[0]}"
        of_size = f" диаметром {span}\u00a0мм" if grade.rows[1:] else ""
        super().__init__(sheet, norm, overrides or {}, f"{noun} класса {grade.name}{of_size}")

    def of_bars(self, bars: Bars | None, sheet: Sheet | None = None) -> Steel:
        """The same steel once bars are chosen: their diameter may have another strength."""
        same_row = self.grade.row(bars) == self.row
        if same_row and sheet in (None, self.sheet):
            return self
        other = Steel(
            sheet or self.sheet, self.norm, self.grade, self.overrides, bars, self.short_load, self._terms, self._noun
        )
        other._stated = {name: value for name, value in self._stated.items() if same_row or self.is_given(name)}
        return other

    def _term(self, name: str) -> Term:
        return self._terms[name]

    def _tabulated(self, name: str) -> tuple[Term, float]:
        row = replace(self.row, Rsc=self.row.Rsc_short) if self.short_load and self.row.Rsc_short else self.row
        return self._terms[name], self.grade.Es if name == "Es" else getattr(row, name)

    @property
    def Rs(self) -> Value:
        return self._get("Rs")

    @property
    def Rsc(self) -> Value:
        return self._get("Rsc")

    @property
    def Rsw(self) -> Value:
        return self._get("Rsw")

    @property
    def Rs_ser(self) -> Value:
        return self._get("Rs_ser")

    @property
    def Es(self) -> Value:
        return self._get("Es")
