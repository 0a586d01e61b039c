import pytest

from calc.norms import all_norms
from calc.web.reference_tables import chapters
from tests.support import missing_glyphs


def row(norm, anchor, first, table=0):
    chapter = next(each for each in chapters(all_norms()[norm]) if each.anchor == anchor)
    return next(
        [cell.replace("\u00a0", " ") for cell in cells[1:]] for cells in chapter.tables[table].rows if cells[0] == first
    )


@pytest.mark.parametrize("norm", all_norms())
def test_the_page_of_each_norm(client, norm):
    page = client.get("/reference/", {"norm": norm}).text
    assert f'href="?norm={norm}" aria-current="page"' in page
    assert page.count("<table>") >= 4
    assert "$" not in page
    assert missing_glyphs(page) == set()


def test_it_is_in_the_menu_and_an_unknown_norm_is_not_found(client):
    assert 'href="/reference/"' in client.get("/").text
    assert client.get("/reference/", {"norm": "<b>"}).status_code == 404


def test_each_norm_has_its_own_units_and_notation(client):
    assert row("snip84", "concrete", "В25") == ["14,5", "1,05", "18,5", "1,6", "30 000", "27 000"]
    assert row("snip75", "concrete", "М300")[:2] == ["135", "10"]
    assert row("sp63", "steel", "А500")[1:4] == ["435", "435 (400)", "300"]
    assert row("snip75", "bars", "20")[3] == "12,57"
    assert "пр</" in client.get("/reference/", {"norm": "snip75"}).text


def test_computed_tables_against_printed_ones():
    assert row("snip84", "bars", "12")[::10] == ["113,1", "0,888"]
    assert row("snip84", "bars", "8", table=1)[3] == "335,1"
    assert row("snip84", "xi", "0,02")[2:5] == ["0,27", "0,865", "0,234"]
    assert row("snip84", "xi-r", "В15")[1] == "0,681 / 0,449"
    assert row("sp63", "xi-r", "любой")[2] == "0,493 / 0,372"
    assert row("snip84", "phi", "1")[-1] == "0,61"
