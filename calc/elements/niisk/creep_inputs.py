"""The inputs of appendix 1, which losses and deflection share."""

from __future__ import annotations

from calc.norms.niisk79 import creep
from calc.norms.niisk79.creep import Exposure
from calc.sheet import Sheet, Term, Value

from ..framework import Field, Group, Inputs, Quantity, Select
from .beam import Beam

_MIXES = {
    "5-6": "осадка конуса 5–6 см",
    "stiff": "жёсткая",
    "1-2": "осадка конуса 1–2 см",
    "9-10": "осадка конуса 9–10 см",
}


def creep_group(*more: Field) -> Group:
    gamma_hint = "Пусто — приближённо, на единицу больше характеристики ползучести."
    fields = [
        Select("mix", "Бетонная смесь", _MIXES),
        Quantity(creep.HUMIDITY, default="70", limits=(40, 100)),
        Quantity(creep.LOADING_AGE, default="30", limits=(28, 36500)),
        *more,
        Quantity(creep.PHI, required=False, limits=(0.01, 10), hint="Конечная. Пусто — по таблицам приложения 1."),
        Quantity(creep.GAMMA, required=False, limits=(1, 11), hint=gamma_hint),
    ]
    return Group("Усадка и ползучесть бетона", fields, folded=True)


class Creep:
    """The tables are read only when they are needed. A typed φ or γ serves the prestress and the load alike."""

    def __init__(self, sheet: Sheet, inputs: Inputs, beam: Beam) -> None:
        self.sheet, self.inputs, self.beam = sheet, inputs, beam
        self._exposure: Exposure | None = None

    @property
    def exposure(self) -> Exposure:
        if self._exposure is None:
            beam, mix, humidity = self.beam, self.inputs.choice("mix"), self.inputs.value(creep.HUMIDITY.name)
            self._exposure = Exposure.of(self.sheet, beam.concrete, beam.shape, beam.reduced.concrete, mix, humidity)
        return self._exposure

    def under_prestress(self, term: Term) -> Value:
        return self.inputs.optional("phi_creep") or self.exposure.creep(term, self.beam.transfer.share)

    def under_load(self, term: Term) -> Value:
        return self.inputs.optional("phi_creep") or self.exposure.creep(term, age=self.inputs.value("loading_age"))

    def gamma(self, term: Term, phi: Value) -> Value:
        return self.inputs.optional("gamma_creep") or creep.ageing_factor(self.sheet, term, phi)
