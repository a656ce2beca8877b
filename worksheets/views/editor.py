import posixpath
import re
from functools import cache
from pathlib import Path
from typing import Any
from uuid import UUID

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import User
from fmea_site.transactions import consistent_read
from worksheets.live.reversible import may_have_steps
from worksheets.live.state import first_screen
from worksheets.services.fields import blank_record
from worksheets.services.saved_view import view_of
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS
from worksheets.views.context import worksheet_context

_IMPORT = re.compile(r'^import [^"]*"([^"]+)";', re.MULTILINE)


@require_safe
@never_cache
def editor(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    user = actor_of(request).user
    with consistent_read():
        context = worksheet_context(request, worksheet_id, tab="worksheet")
        state = first_screen(StoredTree(context["worksheet"]))
    members = User.objects.filter(memberships__project=context["project"], is_active=True).order_by("name")
    setup = {
        "state": state,
        "user": {"id": user.pk, "name": user.name, "email": user.email},
        "role": context["role"],
        "reversible": may_have_steps(context["worksheet"], user),
        "members": list(members.values("name", "email")),
        "blanks": {type_: blank_record(type_) for type_ in PARENTS},
        "choices": {type_: _choices(type_) for type_ in PARENTS},
    }
    view = view_of(context["worksheet"], actor=actor_of(request))
    return render(
        request, "editor/editor.html", context | {"setup": setup, "view": view, "modules": _modules()}
    )


@cache
def _modules() -> list[str]:
    """Named in the page, they are fetched side by side rather than one level of imports at a time.

    Those that only `import()` reaches are left until they are needed.
    """
    static = Path(settings.STATICFILES_DIRS[0])
    found = ["js/editor/main.js"]
    for module in found:
        imported = _IMPORT.findall((static / module).read_text(encoding="utf-8"))
        paths = (posixpath.normpath(f"{module}/../{name}") for name in imported)
        found += [path for path in paths if path not in found]
    return found


def _choices(type_: str) -> dict[str, Any]:
    return {name: field.flatchoices for name, field in TABLES[type_].fields.items() if field.choices}


urlpatterns = [path("worksheets/<uuid:worksheet_id>/", editor, name="worksheet")]
