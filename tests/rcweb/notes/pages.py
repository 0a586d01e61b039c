"""Drives the pages of saved work as a browser with no scripts would."""

import lxml.html

from rcweb.notes.models import Note, SavedCalculation

BEAM = {"norm": "snip84", "M": "190", "b": "30 см", "h": "500", "a": "60", "concrete": "В15", "steel": "А-II"}


def save(client, name="Балка", then="", **changes):
    client.post(f"/saved/new/bending-design/{then}", BEAM | {"saved_name": name} | changes)
    return SavedCalculation.objects.order_by("pk").last()


def assemble(client, *calculations):
    client.post("/saved/notes/new/", {"calculation": [saved.pk for saved in calculations]})
    return Note.objects.latest("pk")


def titles(note):
    return [str(chapter) for chapter in note.chapters.filter(removed=False)]


class Tab:
    """A page, and the form on it that holds a note's format."""

    def __init__(self, client, address):
        self.client, self.address = client, address
        self.show(client.get(address))

    def show(self, response):
        self.response, self.page = response, lxml.html.fromstring(response.text)
        [self.form] = self.page.xpath("//form[.//*[@name='title_preset']]")
        self.values = {name: text.removeprefix("\n") for name, text in self.form.form_values()}

    def press(self, label, nth=0, **typed):
        button = self.form.xpath(".//button[not(@aria-hidden)][normalize-space()=$label]", label=label)[nth]
        data = self.values | typed | ({button.get("name"): button.get("value", "")} if button.get("name") else {})
        address = button.get("formaction") or self.form.get("action") or self.address
        is_posted = (button.get("formmethod") or self.form.method).upper() == "POST"
        response = (self.client.post if is_posted else self.client.get)(address, data, follow=True)
        if response["Content-Type"].startswith("text/html"):
            self.show(response)
        else:
            self.values |= typed
        return response

    @property
    def text(self):
        return " ".join(self.page.text_content().split())
