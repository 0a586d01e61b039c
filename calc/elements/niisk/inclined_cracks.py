"""`inclined-cracks`: clauses 3.9–3.12 and 4.10–4.20 of the NIISK recommendations, for a span of constant shear."""

from __future__ import annotations

from collections.abc import Sequence

from calc.mechanics import terms as t
from calc.norms.niisk79 import widths
from calc.norms.niisk79.tables import NIISK, restored
from calc.norms.niisk79.widths import Bond, Opening
from calc.norms.norm import Norm
from calc.norms.topics.niisk import NiiskMethod
from calc.sheet import PI, Expr, Sheet, Term, Value, greatest, sin, sqrt
from calc.sheet.units import ANGLE, FORCE, LENGTH, RATIO, SECTION_MODULUS

from ..framework import Calculator, Element, Group, Inputs, Quantity, enlarge, more_steel
from ..prestress.member import Bundle, Zone
from . import cracks, formation
from .figures import add_section_figure
from .formation import Formation
from .shear import SHEAR_SPAN, read_stirrups, stirrup_fields

Q_LONG = Term("Q_long", "Q_дл", FORCE, "поперечная сила от постоянных и длительных нагрузок")
P_BENT = Term("P_bent", "N_02^кр", FORCE, "усилие в отогнутой напрягаемой арматуре у рассматриваемого сечения")
ANGLE_BENT = Term("theta", "θ", ANGLE, "угол её наклона к оси элемента")
SQUEEZE = Term("k_bent", "k_н", RATIO, "множитель, учитывающий вертикальное обжатие ребра на длине 0,5$h$")
A1 = Term("Q_local", "A_1", FORCE, "слагаемое, учитывающее местное сжатие бетона между силой и опорой")
Q_PLAIN = Term("Q_crc_far", "Q_т0", FORCE, "поперечная сила образования трещин без учёта местного сжатия")
Q_CRC = Term(
    "Q_crc",
    "Q_т",
    FORCE,
    "поперечная сила образования наклонных трещин",
    "Трещина возникает у нейтральной оси, когда касательные напряжения достигают сопротивления бетона растяжению.",
)
S_COVER = Term(
    "S_cover", "S_р", SECTION_MODULUS, "статический момент арматуры и защитного слоя относительно центра тяжести"
)
STIRRUP_PERIMETER = widths.PERIMETER.called("stirrup_perimeter", "p_а.х", "периметр ветвей хомутов в одной плоскости")
STIRRUP_SLIP = widths.SLIP_MODULUS.called(
    "slip_modulus_stirrups", "G_а.х", "модуль взаимного смещения хомутов и бетона"
)
K_STIRRUPS = Term("k_stirrups", "K_а.х", RATIO, "коэффициент, учитывающий длину хомута и работу бетона вокруг него")
RUN = Term("c", "c", LENGTH, "длина участка с наклонными трещинами")
_NOT_OFFERED = (
    "Точный расчёт раскрытия вдоль хомутов не предлагается: формулы для поперечной силы в бетоне (4.19), "
    "(4.25)–(4.41) в тексте не читаются. Дана оценка сверху, в которой всю силу несут хомуты."
)


def form(norm: Norm) -> Sequence[Group]:
    loads = [
        Quantity(t.Q, "Поперечная сила от полной нагрузки", usual=(1, 5000), hint="Нормативная."),
        Quantity(Q_LONG, required=False, zero=True, hint="Если пусто, вся нагрузка считается длительной."),
        Quantity(SHEAR_SPAN, usual=(0.2, 9), hint="От опоры до сосредоточенной силы."),
    ]
    bent = [
        Quantity(P_BENT, required=False, zero=True, usual=(1, 5000), hint="С учётом всех потерь."),
        Quantity(ANGLE_BENT, required=False, limits=(1, 60)),
    ]
    return [
        Group("Усилия", loads),
        *formation.member_groups(norm),
        Group("Хомуты", stirrup_fields(norm)),
        Group("Отогнутая напрягаемая арматура", bent, folded=True, hint="Та, что заканчивается на участке 0,5$h$."),
        Group("Раскрытие трещин", [*cracks.bond_fields(), *cracks.limit_fields()], folded=True),
        formation.overrides_group(),
    ]


def _cracking_shear(sheet: Sheet, found: Formation, M: Value, span: Value, lift: Expr | None) -> Value:
    face = found.face
    b, h0, Rt = face.shape.b, face.h0, face.Rbt
    sheet.say(restored("наклонных трещин"))
    x = found.short_term_state(M)[1] or sheet.step(t.X.called("x0", "x_0"), h0, "Принимаем")
    force = 1.5 * Rt * b * x
    if lift:
        force = force * sqrt(sheet.step(SQUEEZE, 1 + lift / (Rt * b * 0.5 * face.shape.h)))
    if span >= 2 * h0:
        return sheet.step(Q_CRC, force, ref=NIISK.at("формула (3.18)"))
    sheet.say("Сила приложена ближе 2$h_0$ от опоры и сжимает ребро по вертикали.", NIISK.at("п. 3.12"))
    far, local = sheet.step(Q_PLAIN, force), sheet.step(A1, 2.25 * Rt * b * x**2 * (h0 - 0.5 * span) / h0**2)
    return sheet.step(Q_CRC, 0.5 * (local + sqrt(local**2 + 4 * far**2)), ref=NIISK.at("формула (3.19)"))


def _unlifted(Q: Value, lift: Expr | None) -> Expr:
    return greatest(Q - lift, 0) if lift and lift > Q else Q - lift


def _along_main_bars(
    sheet: Sheet, inputs: Inputs, found: Formation, bond: Bond, loads: Sequence[tuple[Value, Value]], lift: Expr | None
) -> Value:
    """(4.14): the width of a normal crack, and the slip that the shear adds between two stirrups."""
    sheet.heading("Раскрытие вдоль продольной арматуры")
    beam, ((M, Q), (M_long, Q_long)) = found.beam, loads
    a, y0, s = beam.member.bottom.a, beam.reduced.y0, inputs.value("s")
    flange = beam.shape.tension_flange
    b = flange.width if flange and a <= flange.thickness else beam.shape.b
    S = sheet.step(S_COVER, beam.n * beam.As * (y0 - a) + b * a * (y0 - 0.5 * a))
    whole, lasting, _ = cracks.both_openings(sheet, found, bond, M, M_long)

    def width(opening: Opening | None, force: Value) -> cracks.Width | None:
        slip = _unlifted(force, lift) * S * s / (2 * beam.reduced.I * b)
        return (lambda duration: opening.width(duration, slip)) if opening else None

    first = width(whole, Q)
    short, long = cracks.sum_widths(sheet, first, width(lasting, Q_long) if M_long < M else first, "формула (4.14)")
    cracks.check_widths(sheet, inputs, found, short, long, M_long)
    return short


def _along_stirrups(
    sheet: Sheet, inputs: Inputs, found: Formation, G: Value, forces: tuple[Value, Value], lift: Expr | None
) -> Value:
    """(4.15) and (4.17) with no share for the concrete. Of two kinds of crack, that on the shorter run is the wider."""
    sheet.heading("Раскрытие вдоль хомутов")
    beam, (Q, Q_long), span, bars = found.beam, forces, inputs.value("shear_span"), inputs.bars("stirrups")
    b, h0, stirrups = beam.shape.b, beam.member.h0, read_stirrups(inputs, beam.shape.b)
    assert stirrups is not None and bars is not None
    area, s, steel = stirrups
    sheet.warn(_NOT_OFFERED)
    if found.cracked:
        lead = "Трещины, пересекающие и продольную арматуру, идут от сечения, где $M$ = $M_crc$, до силы"
        whole = greatest(found.M_crc, 0) / Q
        runs = [sheet.step(RUN, span - whole, lead, NIISK.at("п. 4.17"))]
    else:
        whole, runs = span, []
    if whole >= h0 or not runs:
        lead = "Для трещин, пересекающих только хомуты, длина участка равна"
        runs.append(sheet.step(RUN.called("c_web"), 0.6 * whole, lead, NIISK.at("формула (4.24)")))
    c = min(runs, key=lambda run: run.value)
    perimeter = sheet.step(STIRRUP_PERIMETER, PI * Value(t.D.called("d", "Σd"), sum(bars.diameters)))
    G = sheet.step(STIRRUP_SLIP, 0.55 * G)
    grip, n = G * perimeter * h0, steel.Es / beam.concrete.Eb
    K = 1.3 * grip * b * s / (4 * steel.Es * area * b * s + grip * (b * s + 2 * n * area))
    K = sheet.step(K_STIRRUPS, K, ref=NIISK.at("формула (4.17)"))
    eta = sheet.given(widths.ETA.called("eta_stirrups", "η_х"), widths.profile_factor(steel.grade))
    sheet.say(f"По профилю хомутов {sheet.show(eta)}; в расчёт вводим {sheet.show(c)}.")

    def width(force: Value) -> cracks.Width:
        return lambda duration: 3 * duration * eta * K * _unlifted(force, lift) * s / (c * perimeter * G)

    first = width(Q)
    with sheet.scope(suffix="_stirrups"):
        short, long = cracks.sum_widths(sheet, first, width(Q_long) if Q_long < Q else first, "формула (4.15)")
        most_short, most_long = cracks.allowed_widths(inputs, Zone(s, None, Bundle(steel, area, bars)))
        advice = "Это оценка сверху. Уменьшите шаг хомутов или уточните раскрытие по СНиП."
        sheet.check("crack_short", "непродолжительное раскрытие вдоль хомутов", short, most_short, advice=advice)
        sheet.check(
            "crack_long", "продолжительное раскрытие вдоль хомутов", long, most_long or most_short, advice=advice
        )
    return short


def run(sheet: Sheet, inputs: Inputs) -> None:
    Q, span, lift = inputs.value("Q"), inputs.value("shear_span"), None
    Q_long = inputs.optional("Q_long") or Q
    if Q_long > Q:
        raise inputs.refusal("Q_long", "Длительная часть не может быть больше полной поперечной силы $Q$.")
    if inputs.peek("P_bent"):
        inputs.need("theta", "Укажите угол наклона отогнутой арматуры.")
        lift = inputs.value("P_bent") * sin(inputs.value("theta"))
    sheet.heading("Усилия")
    with sheet.in_metres():
        M = sheet.step(t.M, Q * span, "Момент под сосредоточенной силой")
        M_long = sheet.step(t.M_LONG, Q_long * span) if Q_long < Q else M
    found = formation.crack_formation(sheet, inputs, M)
    add_section_figure(sheet, found.beam.member)

    sheet.heading("Образование наклонных трещин")
    Q_crc = _cracking_shear(sheet, found, M, span, lift)
    if sheet.compare(Q, Q_crc, "", "Наклонные трещины не образуются.", "Наклонные трещины образуются."):
        sheet.answer("наклонные трещины не образуются", Q_crc)
        sheet.conclude(f"При {sheet.show(Q)} наклонные трещины не образуются: {sheet.show(Q_crc)}.")
        return
    sheet.answer(Q_crc)
    sheet.conclude(f"При {sheet.show(Q)} образуются наклонные трещины: {sheet.show(Q_crc)}.")
    if not inputs.peek("stirrups"):
        sheet.stop("Наклонные трещины образуются, а хомутов нет. Поставьте их или увеличьте сечение.")
    if inputs.bars("stirrups") is None:
        raise inputs.refusal("stirrups", "Для ширины трещин нужен диаметр хомутов: задайте их стержнями, например 2Ø8.")
    inputs.need("s", "Укажите шаг хомутов.")
    if found.cracked:
        bond = cracks.bottom_bond(sheet, inputs, found)
        width = _along_main_bars(sheet, inputs, found, bond, [(M, Q), (M_long, Q_long)], lift)
        sheet.answer(f"вдоль стержней {sheet.amount(width)}")
        sheet.conclude(f"Вдоль продольной арматуры они раскрываются на {sheet.amount(width)}.")
        G = bond.G
    else:
        beam = found.beam
        level = beam.squeeze(*found.first_prestress()) if found.face.N else 0
        G = widths.slip_modulus(sheet, beam.concrete.grade, beam.concrete.Eb, level)
    width = _along_stirrups(sheet, inputs, found, G, (Q, Q_long), lift)
    found.fail_if_yielding(M)
    sheet.answer(f"вдоль хомутов не более {sheet.amount(width)}")
    sheet.conclude(f"Раскрытие вдоль хомутов не превышает {sheet.amount(width)}.")


INCLINED_CRACKS = Calculator(
    name="inclined-cracks",
    title="Наклонные трещины",
    summary="Образование и раскрытие наклонных трещин между опорой и сосредоточенной силой по рекомендациям НИИСК.",
    task="проверить образование наклонных трещин и оценить ширину их раскрытия",
    element=Element.SERVICE,
    order=3,
    icon="crack",
    needs=[NiiskMethod],
    form=form,
    run=run,
    example={
        "Q": "13 тс",
        "Q_long": "8 тс",
        "shear_span": "1,5 м",
        "b": "20 см",
        "h": "60 см",
        "a": "4 см",
        "concrete": "М300",
        "As": "3Ø28",
        "stirrups": "2Ø8",
        "s": "10 см",
    },
    example_norm="niisk79",
    remedies=[more_steel("stirrups", "stirrup_steel"), more_steel("As"), enlarge("b", 50), enlarge("h", 50)],
    asked=["M_crc", "x0", "Q_crc", "a_crc_long", "a_crc_short"],
)
