"""Error pages in Russian."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string


def _page(request: HttpRequest | None, status: int, heading: str, explanation: str) -> HttpResponse:
    context = {"heading": heading, "explanation": explanation}
    if request is None:
        return HttpResponse(render_to_string("problem.html", context), status=status)
    return render(request, "problem.html", context, status=status)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _page(
        None, 400, "Запрос не принят", "Он слишком велик или повреждён. Вернитесь назад и проверьте введённое."
    )


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _page(request, 403, "Нет доступа", "Эта страница вам недоступна.")


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    explanation = "Вернитесь назад, обновите страницу и отправьте форму ещё раз. Сайту нужны файлы cookie."
    return _page(None, 403, "Форма устарела", explanation)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _page(request, 404, "Страница не найдена", "Возможно, в адресе опечатка или страница удалена.")


def server_error(request: HttpRequest) -> HttpResponse:
    # The database may be what failed, so the page does not ask who is signed in.
    return _page(
        None, 500, "Ошибка на сервере", "Вернитесь назад и повторите. Если не поможет, сообщите преподавателю."
    )
