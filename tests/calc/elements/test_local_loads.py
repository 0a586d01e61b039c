import math
import random

import numpy as np
import pytest

from calc.elements.framework import Refused
from calc.sheet.items import Paragraph
from tests.support import assert_legible_figures, solve, values, values_of

PLATE = {"N": 1000, "c1": 300, "c2": 200, "edge_y": 200, "concrete": "В12,5", "gamma_b": 1}
MESHES = {"mesh_steel": "А-III", "mesh_d": 6, "l_x": 600, "l_y": 500, "n_x": 6, "n_y": 7, "mesh_s": 100}
MU_XY = math.pi * 9 * (6 * 600 + 7 * 500) / (600 * 500 * 100)
SLAB = {"F": 350, "c1": 400, "c2": 400, "h0": 190, "concrete": "В25"}
F_B = 423_738
JOINT = {"F": 800, "M_x": 130, "M_y": 57, "c1": 500, "c2": 800, "h0": 190, "concrete": "В30", "gamma_b": 1}
STUDS = {"stirrups": "2Ø6", "s": 60, "zone": 315}


@pytest.mark.parametrize(
    ("norm", "typed", "N_ult"),
    [
        ("snip84", {"A_loc1": 50000, "A_loc2": 300000, "concrete": "В25", "Rb": 14.5, "Rbt": 1.05}, 1287.9),
        ("sp63", {"A_loc1": 60000, "A_loc2": 720000, "concrete": "В20"}, 1725),
        ("snip84", {"A_loc1": 1e4, "A_loc2": 1e6, "concrete": "В20", "psi": 0.75}, 0.75 * 2.5 * 0.9 * 115),
        ("snip84", {"A_loc1": 1e4, "A_loc2": 1e6, "concrete": "В7,5"}, 1.5 * 0.9 * 45),
        ("snip84", {"A_loc1": 1e4, "A_loc2": 1e4, "concrete": "В40"}, 0.9 * 220),
        ("sp63", {"A_loc1": 1e4, "A_loc2": 1e4, "concrete": "В40"}, 220),
    ],
)
def test_bearing_without_meshes(norm, typed, N_ult):
    assert values("local-compression", norm, N=700, gamma_b=1, **typed)["N_ult"] == pytest.approx(N_ult * 1e3, rel=1e-4)


@pytest.mark.parametrize(
    ("norm", "edges", "A_loc2"),
    [
        ("sp63", {"edge_y": ""}, 700 * 800),
        ("sp63", {"edge_y": 200}, 700 * 600),
        ("sp63", {"edge_y": 0}, 700 * 200),
        ("sp63", {"edge_y": 0, "edge_x": 0}, 300 * 200),
        ("snip84", {"edge_y": 0}, 300 * 200),
    ],
)
def test_the_design_area_is_symmetric_and_stops_at_an_edge(norm, edges, A_loc2):
    assert values("local-compression", norm, **PLATE | edges)["A_loc2"] == A_loc2


def test_meshes_by_snip():
    phi = 1 / (0.23 + MU_XY * 355 / 17.5)
    Rb_red = 7.5 * 7 ** (1 / 3) + phi * MU_XY * 355 * (4.5 - 3.5 * 0.2)
    assert values("local-compression", **PLATE, **MESHES)["N_ult"] == pytest.approx(Rb_red * 60000)
    assert "mu_xy" not in values("local-compression", **PLATE, **MESHES, meshes="none")


def test_meshes_by_sp_at_most_double_the_capacity():
    Rb_loc = 0.8 * math.sqrt(7) * 7.5
    expected = (Rb_loc + 2 * math.sqrt(5) * 340 * MU_XY) * 60000
    assert values("local-compression", "sp63", **PLATE, **MESHES)["N_ult"] == pytest.approx(expected)
    heavy = MESHES | {"mesh_d": 12}
    assert values("local-compression", "sp63", **PLATE, **heavy)["N_ult"] == pytest.approx(2 * Rb_loc * 60000)


def test_a_mesh_beyond_the_design_area_adds_nothing():
    assert values("local-compression", **PLATE, **MESHES | {"l_x": 900, "n_y": 10})["A_loc_ef"] == 700 * 500


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({"n_y": 5}, "cell_max"),
        ({"n_x": 14}, "cell_min"),
        ({"mesh_s": 50}, "mesh_s_min"),
        ({"mesh_s": 160}, "mesh_s_max"),
    ],
)
def test_detailing_of_meshes(change, failed):
    sheet = solve("local-compression", **PLATE, **MESHES | change).sheet
    assert [check.name for check in sheet.checks if not check.holds] == [failed]


@pytest.mark.parametrize(
    ("change", "F_ult"),
    [
        ({}, F_B),
        ({"Asw_tot": 1200}, F_B),
        ({"Asw_tot": 2000, "stirrup_steel": "А-III"}, F_B + 0.8 * 175 * 2000),
        ({"Asw_tot": 9000}, 2 * F_B),
        ({"c": 95}, 0.945 * 1980 * 190 * 2),
        ({"c": 50}, 0.945 * 1800 * 190 * 2.5),
    ],
)
def test_the_pyramid(change, F_ult):
    assert values("punching", **SLAB, **change)["F_ult"] == pytest.approx(F_ult)


def test_pressure_under_the_pyramid_is_deducted():
    assert values("punching", **SLAB, p=200)["F_net"] == pytest.approx(350e3 - 0.2 * 780**2)
    assert values("punching", "sp63", **SLAB, p=200, edge=0)["F_net"] == pytest.approx(350e3 - 0.2 * 590 * 780)


def test_the_advised_stirrups_pass_and_none_are_advised_in_vain():
    for F in range(430, 1000, 40):
        found = values("punching", **SLAB | {"F": F})
        assert ("Asw_req" in found) == (F * 1e3 <= 2 * F_B)
        if "Asw_req" in found:
            assert solve("punching", **SLAB | {"F": F}, Asw_tot=found["Asw_req"] * 1.0001).sheet.ok
            assert not solve("punching", **SLAB | {"F": F}, Asw_tot=found["Asw_req"] * 0.99).sheet.ok


def test_a_contour_under_a_force_alone():
    found = values("punching", "sp63", **SLAB | {"h0": 250}, gamma_b=1)
    assert (found["u_m"], found["F_ult"]) == pytest.approx((2600, 682.5e3))


def test_an_inner_column_with_moments_and_steel_as_forces_on_a_unit_of_contour():
    found = values("punching", "sp63", **JOINT, **STUDS)
    acting = 800e3 / 3360 + 65e6 / 841_800 + 28.5e6 / 1_009_800
    assert found["k"] == pytest.approx(acting / (218.5 + 0.8 * 170 * math.pi * 18 / 60))
    assert found["k_outer"] == pytest.approx((800e3 / 5880 + 65e6 / 2_719_200 + 28.5e6 / 3_013_200) / 218.5)


def test_limits_on_the_shares_of_steel_and_of_moments():
    F_b = 218.5 * 3360
    assert values("punching", "sp63", **JOINT, stirrups="2Ø6", s=150)["F_ult"] == pytest.approx(F_b)
    assert values("punching", "sp63", **JOINT, stirrups="2Ø12", s=60)["F_ult"] == pytest.approx(2 * F_b)
    assert values("punching", "sp63", **JOINT | {"M_x": 900})["k"] == pytest.approx(1.5 * 800e3 / F_b)


def test_an_open_contour_against_numerical_integration():
    rng = random.Random(4)
    for _ in range(15):
        c1, c2, h0, edge, M = (
            rng.randrange(*span, 10) for span in ((300, 800), (300, 800), (150, 300), (0, 400), (-60, 90))
        )
        found = values("punching", "sp63", **JOINT | {"c1": c1, "c2": c2, "h0": h0, "edge": edge, "M_x": M})
        L_x, L_y = edge + c1 + h0 / 2, c2 + h0
        along, across = (np.arange(length) + 0.5 for length in (L_x, L_y))
        xs = np.concatenate([along, along, np.full(L_y, L_x)])
        ys = np.concatenate([np.zeros(2 * len(along)) + L_y / 2, across - L_y / 2])
        arms = xs - xs.mean()
        assert found["u_m"] == len(xs)
        assert found["W_bx"] == pytest.approx((arms**2).sum() / abs(arms).max(), rel=2e-3)
        assert found["W_by"] == pytest.approx((ys**2).sum() / (L_y / 2), rel=1e-4)
        assert found["M_x_design"] == pytest.approx(abs(M * 0.5e6 + 800e3 * (edge + c1 / 2 - xs.mean())))
        assert ("u_m_closed" in found) == (edge >= h0 / 2)


def test_a_corner_contour_against_numerical_integration():
    rng = random.Random(6)
    for _ in range(15):
        c1, c2, h0, e_x, e_y = (rng.randrange(*span, 20) for span in [(300, 800)] * 2 + [(160, 300)] + [(0, 300)] * 2)
        M_x, M_y = rng.randrange(-60, 90), rng.randrange(-60, 90)
        joint = JOINT | {"F": 150, "c1": c1, "c2": c2, "h0": h0, "edge": e_x, "edge_y": e_y, "M_x": M_x, "M_y": M_y}
        found = values("punching", "sp63", **joint)
        L_x, L_y = e_x + c1 + h0 // 2, e_y + c2 + h0 // 2
        xs = np.concatenate([np.arange(L_x) + 0.5, np.full(L_y, L_x)])
        ys = np.concatenate([np.full(L_x, L_y), np.arange(L_y) + 0.5])
        force, moments = 150e3 / len(xs), 0
        for axis, points, centre, M in (("x", xs, e_x + c1 / 2, M_x), ("y", ys, e_y + c2 / 2, M_y)):
            W = ((points - points.mean()) ** 2).sum() / points.mean()
            assert found[f"W_b{axis}"] == pytest.approx(W, rel=1e-4)
            moments += abs(M * 0.5e6 + 150e3 * (centre - points.mean())) / W
        assert found["k"] == pytest.approx((force + min(moments, force / 2)) / (1.15 * h0), rel=1e-4)
        fits = ("u_m_open_x" in found, "u_m_open_y" in found, "u_m_closed" in found)
        assert fits == (e_y >= h0 / 2, e_x >= h0 / 2, min(e_x, e_y) >= h0 / 2)


def test_an_edge_along_either_axis_gives_the_same_result():
    turned = JOINT | {"c1": 800, "c2": 500, "M_x": 57, "M_y": 130}
    along_x = solve("punching", "sp63", **JOINT, edge=50).sheet
    for edges in ({"edge_y": 50}, {"edge_y": 50, "edge": 9000}):
        assert solve("punching", "sp63", **turned, **edges).sheet.utilisation == pytest.approx(along_x.utilisation)


def test_the_zone_of_steel_is_widened_until_the_concrete_beyond_it_holds():
    joint = {"F": 330, "M_x": 60, "c1": 400, "c2": 300, "h0": 170, "edge": 0, "concrete": "В25"}
    joint |= {"stirrups": "2Ø8", "s": 55}
    chosen = solve("punching", "sp63", **joint)
    assert chosen.sheet.ok
    assert values_of(chosen)["zone"] == 450
    for zone in (100, 255, 400):
        remedy = solve("punching", "sp63", **joint, zone=zone).report.remedies[0]
        assert (remedy.field, remedy.typed) == ("zone", "450 мм")


def test_the_note_says_that_psi_does_not_act_with_meshes():
    even, uneven = (solve("local-compression", **PLATE, **MESHES, psi=psi) for psi in (1, "0,75"))
    assert values_of(even)["N_ult"] == values_of(uneven)["N_ult"]
    said = [any("не входит" in line.text for line in each.sheet.of_type(Paragraph)) for each in (even, uneven)]
    assert said == [False, True]


def test_far_from_the_edge_the_closed_contour_governs():
    inner, far = (solve("punching", "sp63", **JOINT, **edge).sheet for edge in ({}, {"edge": 4000}))
    assert far.utilisation == inner.utilisation
    assert far.answers == inner.answers


@pytest.mark.parametrize(
    ("name", "norm", "typed", "field"),
    [
        ("local-compression", "snip84", PLATE | {"A_loc2": 100}, "A_loc2"),
        ("local-compression", "snip84", PLATE | {"A_loc1": 100}, "A_loc2"),
        ("local-compression", "snip84", PLATE | {"c2": ""}, "c2"),
        ("local-compression", "sp63", PLATE | MESHES | {"l_x": 250}, "l_x"),
        ("local-compression", "sp63", PLATE | MESHES | {"n_x": 90}, "n_x"),
        ("local-compression", "sp63", PLATE | MESHES | {"mesh_s": ""}, "mesh_s"),
        ("punching", "snip84", SLAB | {"c": 300}, "c"),
        ("punching", "snip84", SLAB | {"p": 900}, "p"),
        ("punching", "sp63", SLAB | {"stirrups": "2Ø8"}, "s"),
    ],
)
def test_contradictions_are_refused_at_their_field(name, norm, typed, field):
    with pytest.raises(Refused) as refusal:
        solve(name, norm, **typed)
    assert list(refusal.value.errors) == [field]


def test_edges_of_every_size_give_true_lines_and_legible_figures():
    for edge in (0, 10, 95, 150, 400, 3000):
        for steel in ({}, STUDS):
            assert_legible_figures(solve("punching", "sp63", **JOINT, **steel, edge=edge))
            assert_legible_figures(solve("punching", "sp63", **JOINT | {"F": 100}, **steel, edge=150, edge_y=edge))
        for norm in ("snip84", "sp63"):
            calculation = solve("local-compression", norm, **PLATE | {"edge_x": edge, "edge_y": edge}, **MESHES)
            assert_legible_figures(calculation)
            assert values_of(calculation)["N_ult"] >= values_of(calculation)["N_plain"]
