"""«Сравнить нормы»: one problem under each norm that covers it, in one table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.norms.norm import Norm
from calc.sheet import Sheet, Value, fixed
from calc.sheet.items import Choice
from calc.sheet.markup import capitalised

from .calculator import Calculator

_STRENGTHS = ("Rb", "Rbt", "Rs", "Rsw", "Rsp")


@dataclass(frozen=True)
class Rival:
    """The problem under another norm. It has no sheet if that norm refuses the inputs."""

    norm: Norm
    sheet: Sheet | None
    remarks: Sequence[str]


def add_comparison(sheet: Sheet, calculator: Calculator, norm: Norm, rivals: Sequence[Rival]) -> None:
    """All columns are in the sheet's own units and symbols."""
    others = [rival.sheet for rival in rivals if rival.sheet is not None]
    fields = calculator.fields(norm)
    rows = []
    for name in dict.fromkeys((*_STRENGTHS, *calculator.asked)):
        chosen = [_chosen(each, name) for each in (sheet, *others)]
        if chosen[0] and name in fields:
            rows.append([fields[name].label, *chosen])
        elif (own := sheet.values.get(name)) is not None:
            label = f"{capitalised(own.term.meaning)} ${own.term.symbol}$"
            rows.append([label, sheet.amount(own), *(_beside(sheet, own, other.values.get(name)) for other in others)])
    shares = [each.utilisation for each in (sheet, *others)]
    if any(shares):
        rows.append(
            ["Использование", *("" if share is None else f"{fixed(100 * share, 0)}\u00a0%" for share in shares)]
        )
    rows.append(["Все условия выполняются", *("да" if each.ok else "нет" for each in (sheet, *others))])

    sheet.heading("Сравнение норм")
    for rival in rivals:
        verb = "решена также" if rival.sheet else "не может быть решена"
        sheet.say(f"Та же задача {verb} по {rival.norm.title}.", rival.norm.source.at())
        if rival.remarks:
            sheet.say(" ".join(rival.remarks))
    if others:
        titles = [norm.title, *(rival.norm.title for rival in rivals if rival.sheet)]
        caption = f"Результаты по разным нормам (в скобках — отличие от {norm.title})"
        sheet.table(caption, ["Величина", *titles], rows, mention="Результаты сопоставлены", main=True)


def _chosen(sheet: Sheet, name: str) -> str:
    return next((choice.chosen for choice in sheet.of_type(Choice) if choice.field == name), "")


def _beside(sheet: Sheet, own: Value, other: Value | None) -> str:
    if other is None or other.dim != own.dim:
        return ""
    amount = sheet.amount(Value(own.term, other.value))
    change = round(100 * (other.value / own.value - 1), 1) if own.value else 0
    return f"{amount} ({'+' * (change > 0)}{fixed(change, 1)}\u00a0%)" if change else amount
