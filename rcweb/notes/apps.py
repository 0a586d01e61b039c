from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class NotesConfig(AppConfig):
    name = "rcweb.notes"

    def ready(self) -> None:
        from calc.web.title_form import PEOPLE

        from .formats import person_of
        from .waiting import claim

        PEOPLE.append(person_of)
        user_logged_in.connect(claim)
