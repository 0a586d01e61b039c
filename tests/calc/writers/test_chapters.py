"""A long calculation is shown in chapters, under a summary of its checks."""

import re

from calc.web.addresses import PageAddresses
from calc.writers.html import Results
from tests.calc.elements.floor.variants import GUIDE
from tests.support import solve


def page(calculation):
    return Results(calculation.report, PageAddresses(calculation.problem)).html()


def test_the_summary_leads_to_every_chapter_and_check_and_names_the_failed():
    calculation = solve("ribbed-floor", **GUIDE, s2=400)
    html, count = page(calculation), len(calculation.sheet.checks)
    summary = re.search("<nav.*</nav>", html)[0]
    targets = re.findall(r'href="#([^"]+)"', summary)
    assert len(set(targets)) == count + html.count("<h2>")
    assert all(html.count(f'id="{target}"') == 1 for target in targets)
    assert f"выполнено {count - 1} из {count}" in summary
    assert re.search(r"Второстепенная балка</a>(?:(?!</li>).)*не выполнено: 1", summary)


def test_a_member_has_no_chapters():
    html = page(solve("bending-design", M=190, b=300, h=500, a=60, concrete="В15", steel="А-II"))
    assert "<nav" not in html
