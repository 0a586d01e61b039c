import html
import re
from xml.etree import ElementTree

import pytest

from calc.elements.framework import Refused
from calc.elements.framework.problem import Problem
from calc.elements.framework.registry import catalogue, every_pair, norms_of
from calc.sheet.items import Table
from tests.support import solve

PAGE = "/calc/bending-design/"
BEAM = {"M": "190", "b": "300", "h": "500", "a": "60", "concrete": "b15", "steel": "AII"}
LIVE = {"HX-Request": "true"}


def test_the_catalogue_leads_to_every_calculator(client):
    page = client.get("/").text
    assert all(f'href="/calc/{calculator.name}/"' in page for calculator in catalogue())


@pytest.mark.parametrize(("calculator", "norm"), every_pair(), ids=lambda part: part.name)
def test_each_page_opens_with_its_example_and_its_links_work(client, calculator, norm):
    path = f"/calc/{calculator.name}/"
    page = client.get(path, {"norm": norm.name}).text
    assert 'class="verdict passes"' in page
    assert ' style="' not in page
    for address in re.findall(r'class="button" href="(/calc/[^"]+)"', page):
        reached = client.get(html.unescape(address), headers=LIVE).text
        # A link may leave a force for the student to fill in, and nothing else.
        refused = set(re.findall(r'<li class="notice error" data-field="(\w+)" data-message="([^"]+)"', reached))
        assert 'class="verdict' in reached or refused, address
        assert refused <= {(force, "Заполните это поле.") for force in "MQ"}, address
    assert "Ваши результаты" in client.get(f"{path}check/", {"norm": norm.name}).text


@pytest.mark.parametrize(("calculator", "norm"), every_pair(), ids=lambda part: part.name)
def test_an_example_can_be_carried_to_every_other_norm(calculator, norm):
    for other in norms_of(calculator.name):
        problem, _ = Problem.example(calculator, norm).under(other.name)
        try:
            assert problem.solve().sheet.values
        except Refused as refusal:
            # A method of its own may ask for an input that the other norm does not have.
            assert not refusal.errors.keys() & calculator.fields(norm).keys()


def test_a_live_update_is_the_results_alone_and_gives_the_address(client):
    response = client.get(PAGE, BEAM | {"gamma_b": "0,9", "bf": "", "utm": "x"}, headers=LIVE)
    assert response.text.startswith('<section class="verdict')
    assert response["HX-Replace-Url"] == f"{PAGE}?norm=snip84&M=190&b=300&h=500&a=60&concrete=b15&steel=AII"
    assert "HX-Request" in response["Vary"]


def test_a_link_says_which_inputs_are_only_the_examples(client):
    address = re.search(r'class="button" href="(/calc/bending-design/[^"]+)"', client.get("/calc/loads/").text)[1]
    notice = re.search("Из примера взято: [^<]+", client.get(html.unescape(address)).text)[0]
    assert "класс бетона" in notice
    assert "момент" not in notice


def test_bad_input_is_kept_as_text_beside_its_message(client):
    typed = '"><script>$x$</script>'
    page = client.get(PAGE, BEAM | {"M": typed, "b": "3 <b>$", "concrete": typed}).text
    assert "<script>$" not in page
    assert "<b>$" not in page
    assert page.count(f'value="{html.escape(typed)}"') == 2
    assert 'data-error="M">Нужно число' in page
    assert "«&lt;b&gt;$»" in page


@pytest.mark.parametrize("name", ["note.pdf", "section.svg", "check/"])
def test_a_download_with_bad_input_gives_the_page_back(client, name):
    response = client.get(PAGE + name, BEAM | {"a": "700"})
    assert response.status_code == 400
    assert "меньше высоты" in response.text


def test_unknown_addresses(client):
    assert "Неизвестные нормы" in client.get(PAGE, {"norm": "x"}).text
    for path in ("/calc/bridge/", "/calc/bridge/note.pdf", PAGE + "nothing.svg"):
        response = client.get(path)
        assert (response.status_code, "не найдена" in response.text) == (404, True)


def test_a_figure_downloads_as_svg(client):
    labels = [node.text for node in ElementTree.fromstring(client.get(PAGE + "section.svg", BEAM).content).iter()]
    assert {"300", "500"} <= set(labels)


def test_the_self_check_names_a_mistake_and_hides_the_solution(client):
    page = client.get(PAGE + "check/", BEAM | {"answer_alpha_m": "0,385"}).text
    assert "не умножено на коэффициент условий работы" in page
    assert "2234" not in page


def test_changing_the_norm_keeps_what_bare_numbers_meant():
    problem, remarks = Problem.named("bending-design", "snip84", BEAM | {"concrete": "В25"}).under("snip75")
    assert (problem.typed["M"], problem.typed["b"], problem.typed["concrete"]) == ("190 кН·м", "300 мм", "М350")
    assert "В25 → М350" in remarks[0]
    assert "0,9 → 0,85" in remarks[0]
    assert problem.under("sp63")[0].typed["steel"] == "А400"
    assert problem.changed({"concrete": "М300"}).under("snip84")[0].typed["concrete"] == "В25"


def test_norms_side_by_side():
    """The same concrete, and Rs of 365 against 340: 7,4 % more steel under СП 63."""
    calculation = solve("bending-design", **BEAM | {"M": 120, "steel": "А-III", "compare": "yes"})
    (table,) = calculation.sheet.of_type(Table)
    row = next(row for row in table.rows if "растянутой арматуры" in row[0])
    assert row[table.head.index("СП 63.13330.2018")].endswith("(+7,4\u00a0%)")
