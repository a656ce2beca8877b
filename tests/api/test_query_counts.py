import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from fmea_site.accounts.models import Role, User
from tests.support.cast import Person
from tests.support.reports import release
from tests.support.routes import filled, furnish, routes
from tests.support.worksheets import add_large
from worksheets.models import Worksheet


@pytest.mark.once
def test_no_list_makes_more_queries_as_it_grows(network, manager, editor, project):
    ids = furnish(manager, editor, project)
    User.objects.filter(pk=manager.user.pk).update(is_admin=True)

    def is_list(path):
        response = manager.api.get(path)
        return response.get("Content-Type") == "application/json" and "results" in response.json()

    def queries(path):
        with CaptureQueriesContext(connection) as made:
            manager.api.get(path)
        return len(made)

    readable = [route.pattern for route in routes() if route.is_api and "get" in route.verbs]
    paths = [filled(pattern, ids) for pattern in readable if not re.search(r"schema|svg|>/$", pattern)]
    few = {path: queries(path) for path in filter(is_list, paths)}
    worksheet = Worksheet.objects.get(pk=ids["worksheets"])
    colleague = Person("Second editor", project, Role.EDITOR)
    furnish(manager, colleague, project)
    colleague.api.create(f"actions/{ids['actions']}/evidence/", url="https://plm/7")
    release(manager, worksheet, "B")
    add_large(editor, worksheet, 30)

    assert len(few) > 25
    assert [path for path in filter(is_list, few) if queries(path) > few[path]] == []
