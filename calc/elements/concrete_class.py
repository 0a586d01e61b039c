"""`concrete-class`: the class of a batch of concrete from the strengths of its cubes."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from statistics import NormalDist
from typing import Any

from calc.drawing import DASHED, FAULT, THIN, TINT, Canvas, Pen, Plot
from calc.drawing.plot import ticks
from calc.norms.grades import ConcreteGrade
from calc.norms.norm import Norm
from calc.norms.topics.concrete_class import ClassRules
from calc.sheet import Notation, Sheet, Term, Value, number, sqrt
from calc.sheet.parsing import Unreadable, tidy
from calc.sheet.units import COUNT, PERCENT, RATIO, STRESS

from .framework import Calculator, ConcreteClass, Element, Field, Group, Inputs, Quantity

R = Term("R", "R", STRESS, "прочность куба")
SCALE = Term("scale", "α", RATIO, "масштабный коэффициент")
CUBES = Term("n", "n", COUNT, "число испытанных кубов")
# Sums over the table, as bare numbers in MPa.
SUM_R = Term("sum_R", "ΣR_i", RATIO, "сумма прочностей всех кубов")
SUM_SQUARES = Term("sum_squares", "ΣΔ_i^2", RATIO, "сумма квадратов отклонений всех кубов")
CLASS = Term("B_class", "B", STRESS, "класс бетона")
R_M = Term("R_m", "R_m", STRESS, "средняя прочность бетона в партии")
S_M = Term(
    "S_m",
    "S_m",
    STRESS,
    "среднее квадратичное отклонение прочности",
    "Делим на n − 1, а не на n, потому что среднее найдено по тем же испытаниям и разброс вокруг него занижен.",
)
V_M = Term("V_m", "V_m", PERCENT, "коэффициент вариации прочности", "Чем однороднее бетон, тем он меньше.")
CHI = Term("chi", "χ", RATIO, "показатель надёжности")
B = Term(
    "B",
    "B",
    STRESS,
    "гарантированная прочность",
    "При нормальном распределении не менее 95 кубов из 100 окажутся прочнее этого значения.",
)
B_REQ = Term("B_req", "B_треб", STRESS, "прочность, которую требует проектный класс")
B_LEAST = Term("B_min", "B_min", STRESS, "прочность наименьшего класса")
R_M_REQ = Term("R_m_req", "R_m^треб", STRESS, "средняя прочность, необходимая для проектного класса при таком разбросе")

FEWEST, RELIABLE, MOST = 3, 30, 1000
_TIMES = re.compile(r"(?<![0-9.,])([0-9]{1,4}) ?[×xх*] ?(?=[0-9])")
_SEPARATOR = re.compile(r";|, | (?=[0-9-])")


class Strengths(Field):
    """«24,5; 26; 3×27,5» gives the number of cubes by strength."""

    max_length = 2000
    symbol = "R_i"
    _one = Quantity(R, usual=(5, 100), limits=(0.1, 300))

    def parse(self, text: str, norm: Norm) -> Any:
        cubes: Counter[float] = Counter()
        for entry in filter(None, map(str.strip, _SEPARATOR.split(_TIMES.sub(r"\1×", tidy(text))))):
            repeated = _TIMES.match(entry)
            try:
                cubes[self._one.parse(entry[repeated.end() if repeated else 0 :], norm)] += (
                    int(repeated[1]) if repeated else 1
                )
            except Unreadable as error:
                raise Unreadable(f"Запись «{entry[:20]}». {error}") from None
        if not FEWEST <= cubes.total() <= MOST:
            raise Unreadable(f"Нужно от {FEWEST} до {MOST} результатов через точку с запятой: 24,5; 26; 27,5.")
        return dict(sorted((+cubes).items()))

    def caution(self, parsed: Any, norm: Norm) -> str:
        return self._one.caution(min(parsed), norm) or self._one.caution(max(parsed), norm)

    def describe(self, parsed: Any, sheet: Sheet) -> str:
        weakest, strongest = (sheet.amount(Value(R, pick(parsed), exact=True)) for pick in (min, max))
        return f"результаты испытаний кубов на сжатие — от {weakest} до {strongest} (приведены в таблице)"


def form(norm: Norm) -> Sequence[Group]:
    hint = "Через точку с запятой. Одинаковые результаты можно объединить: 3×27,5 — три куба по 27,5 МПа."
    scale_hint = "1 — кубы с ребром 150 мм; 0,91 — 100\u00a0мм; 1,075 — 200\u00a0мм."
    return [
        Group(
            "Испытания",
            [
                Strengths("strengths", "Прочность кубов в МПа", hint=hint),
                Quantity(SCALE, default="1", hint=scale_hint, usual=(0.85, 1.1), limits=(0.5, 1.5)),
            ],
        ),
        Group("Требование проекта", [ConcreteClass("concrete", "проектный класс бетона", required=False)]),
    ]


def distribution(notation: Notation, cubes: Mapping[float, int], mean: float, deviation: float, B: float) -> Canvas:
    """A histogram under the normal curve of the same area, whose weakest twentieth is tinted."""
    canvas, n, law = Canvas(notation), sum(cubes.values()), NormalDist(mean, deviation)
    first, second, *_ = ticks(0, 6 * deviation, 12)
    width = second - first
    bars: Counter[int] = Counter()
    for strength, count in cubes.items():
        bars[math.floor(strength / width + 0.5)] += count

    def curve(start: float, end: float) -> list[tuple[float, float]]:
        xs = [start + (end - start) * index / 48 for index in range(49)]
        return [(x, n * width * law.pdf(x)) for x in xs]

    low, high = max(mean - 3.2 * deviation, 0), mean + 3.2 * deviation
    top = 1.15 * max(n * width * law.pdf(mean), *bars.values())
    across = [low, high, (min(bars) - 0.5) * width, (max(bars) + 0.5) * width]
    plot = Plot(canvas, across, [0, top], ("$R$, МПа", "число кубов"), (100, 55))
    for index, count in bars.items():
        canvas.rectangle(plot.at((index - 0.5) * width, 0), plot.at((index + 0.5) * width, count), THIN, TINT)
    plot.curve([(low, 0), *curve(low, B), (B, 0)], None, "#e9b4b0")
    plot.curve(curve(low, high))
    for x, symbol, pen in ((mean, "R_m", DASHED), (B, "B", Pen(0.35, FAULT))):
        canvas.line(plot.at(x, 0), plot.at(x, top), pen)
        left, level = plot.at(x, top)
        side = 1 if x == mean else -1
        label = f"${symbol}$ = {number(x)}"
        canvas.text(
            (left + 1.2 * side, level + 2.5), label, "start" if side > 0 else "end", colour=pen.colour, dodge=(0, 1)
        )
    return canvas


def _statistics(sheet: Sheet, cubes: Mapping[float, int]) -> tuple[Value, Value]:
    """Rm and Sm"""
    n = sheet.given(CUBES, sum(cubes.values()))
    if n < RELIABLE:
        sheet.warn(f"Испытано менее {RELIABLE} кубов: разброс прочности и класс оценены приближённо.")
    total = sheet.record(SUM_R, math.fsum(count * strength for strength, count in cubes.items()))
    R_m = sheet.step(R_M, total / n, f"Средняя прочность бетона в партии при числе кубов {sheet.show(n)}", unit="МПа")
    deviations = {strength: strength - R_m.value for strength in cubes}
    squares = sheet.record(SUM_SQUARES, math.fsum(cubes[strength] * delta**2 for strength, delta in deviations.items()))
    rows = [
        [
            number(strength),
            str(count),
            number(count * strength, 5),
            number(round(deviations[strength], 3)),
            number(round(count * deviations[strength] ** 2, 3)),
        ]
        for strength, count in cubes.items()
    ]
    rows.append(["Сумма", number(n.value), number(total.value, 5), "", number(squares.value)])
    head = ["$R_i$, МПа", "$n_i$", "$n_i$·$R_i$", "$Δ_i$ = $R_i$ − $R_m$", "$n_i$·$Δ_i^2$"]
    sheet.table("Обработка результатов испытаний", head, rows, mention="Отклонения от средней прочности вычислены")
    return R_m, sheet.step(S_M, sqrt(squares / (n - 1)), unit="МПа")


def _check_design_class(sheet: Sheet, grade: ConcreteGrade, strength: Value, chi: Value, V_m: Value) -> None:
    required = sheet.given(B_REQ, grade.B)
    R_m_req = sheet.step(R_M_REQ, required / (1 - chi * V_m))
    advice = f"Повысьте среднюю прочность до {sheet.amount(R_m_req)} или уменьшите её разброс."
    title = f"соответствие классу {grade.name}"
    lead = "Сравниваем гарантированную прочность с той, которую требует проектный класс"
    if sheet.check("class", title, strength, required, lead=lead, advice=advice, at_least=True):
        sheet.conclude(f"Проектному классу {grade.name} партия соответствует.")


def run(sheet: Sheet, inputs: Inputs) -> None:
    rules, scale = inputs.norm.rules(ClassRules), inputs.peek("scale")
    cubes = {strength * scale: count for strength, count in inputs.get("strengths").items()}
    sheet.heading("Средняя прочность и её разброс")
    if scale != 1:
        sheet.say(f"Результаты приводим к кубу с ребром 150 мм, умножая их на {sheet.show(inputs.value('scale'))}.")
    R_m, S_m = _statistics(sheet, cubes)
    V_m = sheet.step(V_M, S_m / R_m)

    sheet.heading("Класс бетона")
    chi = sheet.given(CHI, rules.chi)
    if chi * V_m >= 1:
        sheet.stop("Разброс так велик, что никакая прочность не гарантирована. Проверьте результаты испытаний.")
    lead = f"Прочность, гарантированная с обеспеченностью {number(rules.probability)} (при {sheet.show(chi)})"
    strength = sheet.step(B, R_m * (1 - chi * V_m), lead)
    if reached := [grade for grade in inputs.norm.concretes if strength.value * (1 + 1e-9) >= grade.B]:
        sheet.record(CLASS, reached[-1].B)
        sheet.say(f"Принимаем ближайший класс, не превышающий этого значения, — {reached[-1].name}.")
        sheet.answer(f"Класс {reached[-1].name}")
        sheet.conclude(f"Бетон партии относится к классу {reached[-1].name}.")
    else:
        lowest = next(iter(inputs.norm.concretes))
        sheet.check(
            "lowest_class",
            f"прочность не ниже наименьшего класса {lowest.name}",
            strength,
            Value(B_LEAST, lowest.B, exact=True),
            lead=f"Сравниваем её с прочностью наименьшего класса, {lowest.name}",
            at_least=True,
        )
        sheet.conclude("Бетон партии непригоден для железобетона.")
    if V_m > 1e-4:
        sheet.figure(
            "distribution",
            "Распределение прочности: результаты испытаний и кривая Гаусса",
            lambda notation: distribution(notation, cubes, R_m.value, S_m.value, strength.value),
            mention="Распределение прочности показано",
            main=True,
        )
    else:
        sheet.warn("Разброса в результатах нет. У настоящих испытаний так не бывает: проверьте данные.")
    sheet.answer(strength, R_m, V_m)
    sheet.conclude(
        f"Средняя прочность {sheet.show(R_m)}, коэффициент вариации {sheet.show(V_m)}, "
        f"гарантированная прочность {sheet.show(strength)}."
    )
    if inputs.has("concrete"):
        _check_design_class(sheet, inputs.concrete_grade(), strength, chi, V_m)


CONCRETE_CLASS = Calculator(
    name="concrete-class",
    title="Класс бетона по испытаниям кубов",
    summary="Средняя прочность, её разброс и класс бетона с обеспеченностью 0,95.",
    task="определить класс бетона по прочности на сжатие",
    element=Element.BASICS,
    order=3,
    icon="cubes",
    needs=[ClassRules],
    form=form,
    run=run,
    example={"strengths": "26; 3×28; 6×30; 9×32; 7×34; 3×36; 38", "concrete": "В25"},
    asked=["R_m", "S_m", "V_m", "B"],
)
