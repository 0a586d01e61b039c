import pytest

from calc.sheet.parsing import Unreadable
from rcweb.classroom import jobs
from rcweb.classroom.models import Assignment, Work
from rcweb.classroom.recipes import Rule

MOMENTS = Rule("range", "100 … 190 шаг 10")


def inputs(name):
    return [work.variant.inputs[name] for work in Work.objects.order_by("number")]


@pytest.mark.parametrize(
    ("mode", "text", "values"),
    [
        ("range", "0,1 … 0,3 шаг 0,1", ["0,1", "0,2", "0,3"]),
        ("range", "от 40 до 55 с шагом 10 см", ["40 см", "50 см"]),
        ("range", "100–200, шаг 50", ["100", "150", "200"]),
        ("list", "В15; В20;", ["В15", "В20"]),
        ("digit1", "10..100 шаг 10", [str(n) for n in range(10, 101, 10)]),
    ],
)
def test_rules_are_read_as_people_write_them(mode, text, values):
    assert Rule(mode, text).values() == values


@pytest.mark.parametrize(
    ("mode", "text"),
    [("range", t) for t in ("1 … 5", "5 … 1 шаг 1", "1 … 5 шаг 0", "1 … 99999 шаг 1")]
    + [("list", "1,2"), ("digit2", "1; 2")],
)
def test_a_rule_that_is_not_clear_is_refused(mode, text):
    with pytest.raises(Unreadable):
        Rule(mode, text).values()


def test_variants_differ_within_each_group_before_they_repeat(enrol, assign, teacher):
    for index in range(16):
        enrol(f"Студент {index:02}", group="АБ"[index // 8])
    beam = assign({"M": MOMENTS})
    moments = inputs("M")
    assert (len(set(moments)), len(set(moments[:8])), len(set(moments[8:]))) == (10, 8, 8)
    for _ in range(3):
        enrol("Опоздавший", group="А").get(beam.url)
    assert teacher.get(beam.url).context["standing"].repeated == 2


def test_only_variants_of_the_wanted_kind_are_issued(enrol, assign):
    """αR · Rb · b · h0² = 0,449 · 7,65 · 300 · 440² is 199,6 кН·м."""
    for letter in "АБВ":
        enrol(letter)
    assign({"M": Rule("range", "150 … 230 шаг 10")}, recipe={"kinds": ["double"]})
    assert sorted(inputs("M")) == ["210", "220", "230"]


def test_bounds_on_a_result_choose_the_variants(enrol, assign):
    for letter in "АБ":
        enrol(letter)
    assign({"M": MOMENTS}, recipe={"bounds": [["alpha_m", "0,3", "0,35"]]})
    assert sorted(inputs("M")) == ["140", "150"]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [({"a": Rule("fixed", "600")}, "меньше высоты"), ({"M": Rule("fixed", "0,01")}, "Необычное значение")],
)
def test_an_assignment_with_no_sound_variant_is_not_published_and_says_why(anna, assign, teacher, rules, cause):
    beam = assign(rules)
    assert not beam.published
    assert cause in teacher.get(beam.url).text


def test_variants_follow_the_record_book(enrol, assign):
    enrol("А", "21-0047"), enrol("Б", "190/з")
    nameless = enrol("В")
    beam = assign({"M": Rule("digit1", "100 … 190 шаг 10"), "h": Rule("digit2", "500 … 950 шаг 50")})
    assert 'name="record_book"' in nameless.get(beam.url).text
    for number in ("003", "999"):
        nameless.post(beam.url + "record-book/", {"record_book": number})
    assert (inputs("M"), inputs("h")) == (["170", "100", "130"], ["700", "950", "500"])


def test_a_long_job_goes_on_in_slices_and_shows_its_progress(enrol, assign, teacher, monkeypatch):
    monkeypatch.setattr(jobs, "SLICE_SECONDS", 0)
    for letter in "АБВ":
        enrol(letter)
    beam = assign({"M": MOMENTS})
    assert "Выдано вариантов: 1 из 3" in teacher.get(beam.url).text
    assert teacher.get(beam.url + "key.pdf").status_code == 302
    steps = [teacher.post(beam.url + "advance/", headers={"HX-Request": "true"}) for _ in range(2)]
    assert "2 из 3" in steps[0].text
    assert steps[1]["HX-Refresh"] == "true"
    teacher.post(beam.url + "advance/", {"mark_again": ""})
    assert "Перепроверено работ: 1 из 3" in teacher.get(beam.url).text


def as_shown(form):
    return {field.name: field.value() for field in form if field.value() not in (None, False)}


def test_an_instructor_builds_an_assignment_from_a_calculator(anna, teacher, course):
    new = {"title": "Своя", "norm": "sp63", "kind": "answers", "deadline": "2099-01-01T10:00"}
    page = teacher.post(course.get_absolute_url() + "assignments/new/?calculator=bending-design", new, follow=True)
    address, shown = page.request["PATH_INFO"], as_shown(page.context["form"])
    refused = teacher.post(address, shown | {"mode-concrete": "list", "text-concrete": "В20; В21", "text-h": ""})
    assert refused.context["form"].errors.keys() == {"text-concrete", "text-h"}
    assert 'value="В20; В21"' in refused.text
    draft = teacher.post(address, shown | {"mode-M": "range", "text-M": "10 … 15 шаг 1 тс·м"}, follow=True)
    assert len(draft.context["samples"]) == 4
    teacher.post(Assignment.objects.get().get_absolute_url() + "publish/")
    assert inputs("M")[0].endswith("тс·м")
    teacher.post(address, shown)
    assert Assignment.objects.get().recipe.rules["M"].mode == "range"


@pytest.mark.parametrize(
    ("mode", "text", "advice"),
    [
        ("fixed", "200; 250; 300", "выберите способ «из списка»"),
        ("range", "200; 250; 300", "выберите способ «из списка»"),
        ("fixed", "от 150 до 250 шаг 10", "выберите способ «из диапазона»"),
        ("list", "150 … 250 шаг 10", "выберите способ «из диапазона»"),
        ("fixed", "от 150 до 250", "выберите способ «из диапазона»"),
        ("range", "от 150 до 250", "Запишите диапазон так"),
        ("digit1", "200; 250; 300", "Нужно десять значений"),
    ],
)
def test_values_under_the_wrong_mode_are_told_the_right_one(assign, teacher, mode, text, advice):
    page = teacher.post(assign(publish=False).url + "data/", {"mode-b": mode, "text-b": text})
    assert advice in page.context["form"].errors["text-b"][0]
    assert f'value="{text}"' in page.text
