import re

from calc.elements.framework.registry import every_pair
from calc.elements.marking import CAUSES
from calc.resources import ROOT


def test_the_table_of_calculators_is_the_registry():
    head, _, *rows = [
        line.split("|")[1:6] for line in (ROOT / "docs/calculators.md").read_text().splitlines() if "|" in line
    ]
    listed = {
        (row[0].strip(" `"), norm.strip(" `"))
        for row in rows
        for norm, cell in zip(head, row, strict=True)
        if "yes" in cell
    }
    assert listed == {(calculator.name, norm.name) for calculator, norm in every_pair()}


def test_every_cause_of_a_mistake_is_documented():
    assert CAUSES.keys() <= set(re.findall(r"`(\w+)`", (ROOT / "docs/marking.md").read_text()))


def test_links_lead_to_files():
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), (page.name, target)
