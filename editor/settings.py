"""Django's settings. A site configures Vedette through the variables in docs/deployment.md."""

import os
from datetime import timedelta

import django_stubs_ext
from csp.constants import NONE, SELF
from django.utils.functional import SimpleLazyObject

from . import environment

django_stubs_ext.monkeypatch()

VEDETTE_HOME = environment.data_folder()
VEDETTE_PUBLIC = environment.flag("VEDETTE_PUBLIC")
VEDETTE_URL = environment.public_address()
VEDETTE_CONTACT = os.environ.get("VEDETTE_CONTACT", "").strip()
VEDETTE_PROXY = os.environ.get("VEDETTE_PROXY") or "127.0.0.1"

DEBUG = False
SECRET_KEY = os.environ.get("VEDETTE_SECRET_KEY") or SimpleLazyObject(
    lambda: environment.secret_key(VEDETTE_HOME)
)

INSTALLED_APPS = [
    "editor",
    "authorities",
    "editor.apps.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "bootstrap",
    "crispy_bootstrap5",
    "crispy_forms",
    "csp",
    "django_tasks",
    "django_tasks_db",
]

MIDDLEWARE = [
    "editor.monitoring.health_check",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "editor.monitoring.request_log",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "editor.language.LanguageMiddleware",
    "editor.middleware.known_hosts_only",
    "django.middleware.common.CommonMiddleware",
    "editor.middleware.request_size_limit",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "editor.urls"
WSGI_APPLICATION = "editor.wsgi.application"

# Storage

DATABASES = {"default": environment.database(VEDETTE_HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
MEDIA_ROOT = VEDETTE_HOME / "uploads"
DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 2**20
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

# Pages. The wheel carries templates/ and static/ inside the `editor` app.

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.CHECKOUT / "templates"] if environment.CHECKOUT else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "editor.context_processors.navigation",
            ],
        },
    },
]
STATIC_URL = "/static/"
STATICFILES_DIRS = [environment.CHECKOUT / "static"] if environment.CHECKOUT else []
WHITENOISE_USE_FINDERS = True  # Served from where they lie, so there is nothing to collect.
WHITENOISE_MAX_AGE = 0  # Their names carry no version: browsers must ask whether they changed.
CRISPY_ALLOWED_TEMPLATE_PACKS = ["bootstrap5"]
CRISPY_TEMPLATE_PACK = "bootstrap5"

LANGUAGES = [("en-gb", "English"), ("fr", "Français")]  # The first is that of the source.
LANGUAGE_CODE = environment.choice("VEDETTE_LANGUAGE", [code for code, _ in LANGUAGES])
LANGUAGE_COOKIE_AGE = 365 * 24 * 60 * 60
TIME_ZONE = environment.time_zone()

# Signing in

LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "home"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "editor.permissions.PermissionBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]  # A whole library may share one address.
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False

# Security

ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.names("VEDETTE_HOSTS")]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],  # Bootstrap draws its form controls with data URLs.
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    }
}
if VEDETTE_URL:
    ALLOWED_HOSTS.append(str(VEDETTE_URL.hostname))
    CSRF_TRUSTED_ORIGINS = [VEDETTE_URL.geturl()]
if VEDETTE_URL and VEDETTE_URL.scheme == "https":
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_LOG_LEVEL = environment.choice("VEDETTE_LOG_LEVEL", ("warning", "info", "error")).upper()
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "%(asctime)s [%(process)d] %(levelname)s %(name)s: %(message)s"}
    },
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "plain", "level": _LOG_LEVEL}
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        **{name: {"level": _LOG_LEVEL} for name in ("authorities", "editor", "django_tasks")},
        **{name: {"level": "ERROR"} for name in ("django_tasks_db", "waitress.queue")},
        "cql": {"level": "CRITICAL"},  # It logs its stack for every client's typing mistake.
        "django": {"level": "WARNING"},
        "django.request": {"level": "ERROR"},  # `request_log` has the refusals.
    },
}
