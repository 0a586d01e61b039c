import gzip
import re

import pytest

from calc.elements.framework.registry import catalogue
from tests.running import fetch, manage, serving, site_environment


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    done = manage(site_environment(tmp_path, RCWEB_HTTPS="1"), "check", "--deploy", "--fail-level", "WARNING")
    assert "no issues" in done.stdout


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    manage(site_environment(tmp_path), "check")
    first = (tmp_path / "secret_key").read_text()
    manage(site_environment(tmp_path), "check")
    assert (tmp_path / "secret_key").read_text() == first
    assert (tmp_path / "secret_key").stat().st_mode & 0o077 == 0


@pytest.mark.django_db
def test_models_and_migrations_agree():
    from django.core.management import call_command

    call_command("makemigrations", "--check", "--dry-run")


@pytest.mark.django_db
def test_health(client):
    assert client.get("/health").json() == {"status": "ok"}


def test_the_policy_allows_nothing_inline_or_foreign(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert set(re.findall(r"(?<= )[^ ;]+", policy.replace("; ", ";"))) == {"'none'", "'self'"}


@pytest.mark.parametrize(("behind_proxy", "address"), [(False, "127.0.0.1"), (True, "192.0.2.7")])
def test_a_forwarded_address_is_believed_only_behind_our_proxy(client, settings, behind_proxy, address):
    settings.BEHIND_PROXY = behind_proxy
    response = client.get("/", headers={"X-Forwarded-For": "192.0.2.1, 192.0.2.7"})
    assert response.wsgi_request.META["REMOTE_ADDR"] == address


def test_a_first_visit_to_any_calculator_transfers_under_500_kb(tmp_path):
    with serving(site_environment(tmp_path), "--workers", "1") as site:

        def weight(path):
            """Of a file and all that it names."""
            status, headers, body = fetch(site.url + path, headers={"Accept-Encoding": "gzip"})
            assert status == 200, path
            text = (gzip.decompress(body) if headers["Content-Encoding"] else body).decode(errors="ignore")
            named = set(re.findall(r'(?:src|href)="(/static/[^"]+)"', text))
            named |= {f"/static/{font}" for font in re.findall(r"url\(\.\./(fonts/[^)]+)\)", text)}
            return len(body) + sum(map(weight, named))

        weights = {calculator.name: weight(f"/calc/{calculator.name}/") for calculator in catalogue()}
    assert 250_000 < min(weights.values()) <= max(weights.values()) < 500_000, weights
