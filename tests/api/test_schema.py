"""Schemathesis, seeded, aimed at real objects. FUZZ_EXAMPLES=100 makes it a long run."""

import os
from contextlib import contextmanager, suppress
from itertools import product
from unittest import SkipTest

import pytest
import schemathesis
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from hypothesis import Phase, given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from fmea_site.accounts.models import User
from tests.support.routes import collections_in, furnish

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "3"))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
ALIASES = {"parent": "item", "to_item": "item", "object": "cause", "thread": "comment"}


@pytest.fixture
def ids(network, manager, editor, project):
    User.objects.filter(pk=manager.user.pk).update(is_admin=True)
    return furnish(manager, editor, project)


@pytest.fixture
def api_schema(ids, settings):
    """After `ids`, since Django's test client connects these signals again."""
    settings.ALLOWED_HOSTS = ["localhost"]
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield schemathesis.openapi.from_wsgi("/api/v1/schema/", get_wsgi_application())
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


@contextmanager
def rolled_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def aimed(values, ids):
    """A random id would only ever get a 404."""
    if not isinstance(values, dict):
        return values
    real = {name: ids.get(f"{ALIASES.get(name, name).replace('_', '-')}s") for name in values}
    return {name: real[name] if real[name] and value else value for name, value in values.items()}


@pytest.mark.postgres
def test_no_answer_is_a_server_error_or_off_the_schema(manager, ids, api_schema):
    faults, succeeded = {}, set()

    def send(case):
        names = [step.strip("{}") for step in case.path.split("/") if step.startswith("{")]
        case.path_parameters = dict(zip(names, map(ids.get, collections_in(case.path)), strict=True))
        case.body, case.query = aimed(case.body, ids), aimed(case.query, ids)
        with rolled_back():
            response = case.call(
                headers={"Authorization": f"Bearer {manager.token}", "Accept-Encoding": "identity"}
            )
        try:
            case.validate_response(response, checks=CHECKS)
        except FailureGroup as failure:
            faults.setdefault(case.operation.label, f"{case.query} {case.body!r:.300} {failure.message:.900}")
        if response.status_code < 300:
            succeeded.add(case.operation.label)

    operations = [result.ok() for result in api_schema.get_all_operations()]
    for operation, mode in product(operations, schemathesis.GenerationMode):
        fuzz = given(case=operation.as_strategy(mode))(lambda case: send(case))
        with suppress(Unsatisfiable, SkipTest):  # an operation with no input has no invalid input
            settings(max_examples=EXAMPLES, phases=[Phase.generate])(fuzz)()

    assert not faults, "\n\n".join(f"{label}: {fault}" for label, fault in faults.items())
    assert len(succeeded) > len(operations) / 2
