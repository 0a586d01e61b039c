"""`rcweb instructor`: the only way to make an instructor, and so open to the operator alone."""

from __future__ import annotations

from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser

from calc.resources import IN_CHECKOUT
from rcweb.accounts.credentials import as_login, reset_password
from rcweb.accounts.forms import is_login, one_line
from rcweb.accounts.models import User


def first_start_advice() -> str:
    """Empty once there is a real instructor."""
    if User.objects.filter(is_instructor=True).exclude(username__startswith="demo").exists():
        return ""
    program = ".venv/bin/python manage.py" if IN_CHECKOUT else "rcweb"
    return (
        "There is no instructor yet. In another terminal, make one or fill a sample course:\n"
        f'  {program} instructor LOGIN "Фамилия Имя Отчество"\n  {program} demo\n'
    )


class Command(BaseCommand):
    help = "Make an instructor's account, or reset its password, and print a one-time password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("login")
        parser.add_argument("name", nargs="*", help="the full name, as students will see it")
        parser.add_argument("--reset", action="store_true", help="give an existing account a new one-time password")

    def handle(self, *args: Any, **options: Any) -> None:
        login, name = as_login(options["login"]), one_line(" ".join(options["name"]))[:200]
        if not is_login(login):
            raise CommandError("A login has 3 to 40 Latin letters, digits, points and dashes.")
        call_command("migrate", verbosity=0, interactive=False)
        user = User.objects.filter(username=login).first()
        if user is None and options["reset"]:
            raise CommandError(f"There is no account {login}.")
        if user is not None and not options["reset"]:
            raise CommandError(f"The login {login} is taken. Choose another, or give it a new password with --reset.")
        user = user or User(username=login, is_instructor=True)
        user.full_name = name or user.full_name
        password = reset_password(user)
        self.stdout.write(f"Login: {login}\nOne-time password: {password}\nSign in at /login/ and choose your own.")
