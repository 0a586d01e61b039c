import os

import pytest

from calc.elements import marking
from calc.elements.framework import registry
from rcweb.classroom.issuing import dealer_for
from rcweb.classroom.models import Assignment
from rcweb.classroom.ready import all_ready

# `make test` runs these with SEEDS=200.
SEEDS = int(os.environ.get("SEEDS", "8"))
PAIRS = [(name, norm.name) for name, ready in all_ready().items() for norm in registry.norms_of(ready.calculator)]


@pytest.mark.parametrize(("name", "norm"), PAIRS)
def test_a_ready_assignment_gives_sound_and_different_variants(name, norm):
    ready = all_ready()[name]
    assignment = Assignment(calculator=ready.calculator, norm=norm, kind=ready.kind)
    ready.fill(assignment)
    dealer = dealer_for(assignment)
    drawn = [dealer.deal(f"seed {seed}", record_book=f"{seed * 7 % 1000:03}") for seed in range(SEEDS)]
    assert len({each.fingerprint for each in drawn}) == SEEDS
    assert assignment.is_note or min(len(each.variant.asked) for each in drawn) >= 2
    for variant in [each.variant for each in drawn[: 1 + SEEDS // 100]]:
        problem = assignment.blank.changed(variant.inputs)
        assert ready.may_fail or problem.solve().sheet.ok
        assert [mark.verdict for mark in marking.mark(problem, variant.key).values()] == ["right"] * len(variant.asked)


@pytest.mark.parametrize("calculator", [each.name for each in registry.catalogue()])
def test_any_calculator_becomes_an_assignment(calculator, teacher, anna, course):
    calculator, norm = registry.find(calculator)
    new = {"title": "Своя", "norm": norm.name, "kind": "answers" if calculator.asked else "note"}
    address = f"{course.get_absolute_url()}assignments/new/?calculator={calculator.name}"
    page = teacher.post(address, new | {"deadline": "2099-01-01T10:00"}, follow=True)
    shown = {field.name: field.value() for field in page.context["form"] if field.value()}
    assert teacher.post(page.request["PATH_INFO"], shown | {"may_warn": "on"}).status_code == 302
    url = Assignment.objects.get().get_absolute_url()
    terms = {field.name: field.value() or "" for field in teacher.get(url + "terms/").context["form"]}
    assert teacher.post(url + "terms/", terms | {"deadline": "2099-01-01T10:00"}).status_code == 302
    published = teacher.post(url + "publish/", follow=True)
    assert published.context.get("obstacles") is None
    assert "Вариант 1" in anna.get(url).text


def test_the_prestressed_slab_wastes_few_draws():
    """It is the slowest to solve, so rejected draws decide how long a group waits."""
    ready = all_ready()["prestress-design"]
    assignment = Assignment(calculator=ready.calculator, norm="snip84", kind=ready.kind)
    ready.fill(assignment)
    dealer = dealer_for(assignment)
    dealer.samples("seed", 60)
    assert len(dealer._rejected) <= 3
