"""A prestressed slab goes from page to page by the links, and into one note."""

import re

import pytest

from rcweb.notes.models import Note
from tests.documents import pdf_text, squeezed
from tests.rcweb.notes.pages import Tab, titles

CHAPTERS = ["Потери в плите", "Прочность плиты", "Трещины в плите", "Прогиб плиты"]


def recalculated(tab, **typed):
    tab.show(tab.client.get(tab.address.partition("?")[0], tab.values | typed))
    return tab


def test_losses_strength_cracks_and_deflection_make_one_note(anna):
    tab = recalculated(Tab(anna, "/calc/prestress-losses/"), sigma_sp="640")
    onward = [
        ("Проверить прочность", {"M": "70"}),
        ("Рассчитать трещины", {"M": "60"}),
        ("Найти прогиб", {"span": "5,8"}),
    ]
    for name, (label, typed) in zip(CHAPTERS, onward, strict=False):
        [address] = set(tab.page.xpath("//a[contains(., $label)]/@href", label=label))
        tab.press("Сохранить и добавить в записку", saved_name=name)
        tab = Tab(anna, address)
        # Only the student knows the moment in service, and the span.
        assert ("Заполните это поле" in tab.text) is (label == "Рассчитать трещины")
        assert ("Из примера взято" in tab.text) is (label == "Найти прогиб")
        recalculated(tab, **typed)
    # The rounding of the carried e0p does not show as a distance.
    assert tab.page.xpath("//*[@data-step='e_sp']/@data-value") == ["0"]
    tab.press("Сохранить и добавить в записку", saved_name=CHAPTERS[-1])

    note = Note.objects.get()
    assert titles(note) == CHAPTERS
    text = pdf_text(anna.get(f"{note.get_absolute_url()}note.pdf").content)
    # The contents name the chapters first.
    starts = [text.rindex(squeezed(f"{number} {name}")) for number, name in enumerate(CHAPTERS, 1)]
    assert starts == sorted(starts)
    losses, strength, cracks, deflection = (
        text[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)
    )

    def printed(words, chapter):
        """The number after these words. Text taken from a PDF has its subscripts elsewhere."""
        return float(re.search(squeezed(words) + r"=(\d+(?:,\d+)?)", chapter)[1].replace(",", "."))

    assert printed("предварительное напряжение арматуры растянутой зоны σ", losses) == 640
    P = printed("МПа, P", losses.rpartition("Вывод.")[2])
    # Strength takes the prestress as a stress, in 4Ø14 = 615,8 mm².
    carried = [printed("после всех потерь σ", strength) * 0.6158]
    carried += [printed("с учётом всех потерь P", chapter) for chapter in (cracks, deflection)]
    assert carried == pytest.approx([P] * 3, abs=0.1)
