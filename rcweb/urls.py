from django.urls import include, path

from .health import health

urlpatterns = [
    path("health", health, name="health"),
    path("", include("calc.web.urls")),
    path("", include("rcweb.accounts.urls")),
    path("", include("rcweb.classroom.urls")),
    path("", include("rcweb.notes.urls")),
]

handler400 = "rcweb.errors.bad_request"
handler403 = "rcweb.errors.forbidden"
handler404 = "rcweb.errors.not_found"
handler500 = "rcweb.errors.server_error"
