"""Settings. What an operator may change comes from the environment; docs/operating.md lists it."""

import os
from typing import Any

import dj_database_url

from calc.resources import STATIC_DIR, TEMPLATES_DIR

from .storage import data_dir, secret_key


def _flag(name: str) -> bool:
    return os.environ.get(name, "").lower() in ("1", "true", "yes", "on")


DATA_DIR = data_dir()
SECRET_KEY = os.environ.get("RCWEB_SECRET_KEY") or secret_key(DATA_DIR)
DEBUG = _flag("RCWEB_DEBUG")
# A classroom laptop is reached by whatever address the network gave it.
ALLOWED_HOSTS = [host.strip() for host in os.environ.get("RCWEB_HOSTS", "*").split(",")]

HTTPS = _flag("RCWEB_HTTPS")
BEHIND_PROXY = HTTPS or _flag("RCWEB_PROXY")
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if BEHIND_PROXY else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = HTTPS
SECURE_HSTS_SECONDS = 180 * 24 * 3600 if HTTPS else 0
SECURE_REDIRECT_EXEMPT = ["^health$"]
# Browsers ignore this header over plain HTTP, and log an error about it.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if HTTPS else None

INSTALLED_APPS = [
    "rcweb",
    "rcweb.accounts",
    "rcweb.classroom",
    "rcweb.notes",
    "calc",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "rcweb.middleware.edge",
    "django.middleware.security.SecurityMiddleware",
    "rcweb.middleware.CompressText",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "rcweb.classroom.middleware.CalculatorGate",
]
ROOT_URLCONF = "rcweb.urls"
WSGI_APPLICATION = "rcweb.wsgi.application"
CSRF_FAILURE_VIEW = "rcweb.errors.stale_form"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATES_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

_ENGINE_OPTIONS: dict[str, dict[str, Any]] = {
    # Writers queue for the lock at the start of a transaction, and a commit is on disk before it is acknowledged.
    "django.db.backends.sqlite3": {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    },
    # A worker has far more threads than PostgreSQL has connections to spare.
    "django.db.backends.postgresql": {"pool": {"min_size": 0, "max_size": 8, "timeout": 60}},
}
_DATABASE: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "rcweb.sqlite3"}
if _url := os.environ.get("DATABASE_URL"):
    _DATABASE = dict(dj_database_url.parse(_url, conn_health_checks=True))
_DATABASE["OPTIONS"] = _ENGINE_OPTIONS.get(_DATABASE["ENGINE"], {}) | _DATABASE.get("OPTIONS", {})
_DATABASE["CONN_MAX_AGE"] = 0 if "pool" in _DATABASE["OPTIONS"] else None
DATABASES = {"default": _DATABASE}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{rule}Validator"}
    for rule in ("MinimumLength", "CommonPassword", "NumericPassword")
]
REQUIRE_SIGN_IN = _flag("RCWEB_REQUIRE_SIGN_IN")
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "classroom:home"

LANGUAGE_CODE = "ru"
TIME_ZONE = "UTC"
USE_TZ = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [STATIC_DIR]
# Files are served from where they lie, so nothing has to be collected.
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 3600

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"], "level": "ERROR"},
}
