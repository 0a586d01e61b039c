import pytest
from django.test import Client

from rcweb.accounts.models import User


@pytest.fixture
def signed_in(db):
    def client_of(login, **fields):
        client = Client()
        client.user = User.objects.create_user(login, password="ригель-и-плита", **fields)
        client.force_login(client.user)
        return client

    return client_of


@pytest.fixture
def anna(signed_in):
    return signed_in("anna", full_name="Асанова Анна Игоревна")


@pytest.fixture
def boris(signed_in):
    return signed_in("boris")
