"""`POST /api/v1/calc`."""

from __future__ import annotations

from typing import Any

from django.http import HttpRequest, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from calc.elements.framework import Refused

from . import requests

MOST_IN_A_LIST = 200


def _respond(reply: Any, status: int) -> JsonResponse:
    return JsonResponse(reply, safe=False, status=status, json_dumps_params={"ensure_ascii": False})


@csrf_exempt  # It stores nothing.
@require_POST
def calc(request: HttpRequest) -> JsonResponse:
    try:
        sent = requests.load(request.read(requests.LARGEST_REQUEST + 1), requests.LARGEST_REQUEST)
        answers = requests.answer_all(sent, MOST_IN_A_LIST)
    except Refused as refusal:
        return _respond(requests.errors_reply(refusal), 400)
    replies = [each.reply for each in answers]
    return _respond(
        replies if isinstance(sent, list) else replies[0], 200 if all(each.report for each in answers) else 400
    )
