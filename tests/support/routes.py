"""Every route of the product, and a project with one of everything to aim them at."""

import re
from typing import NamedTuple

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import TestCase
from django.test.client import MULTIPART_CONTENT
from django.urls import get_resolver

from fmea_site.accounts.models import Membership
from scales.built_in import DEFAULT_ID
from tests.support.actions import complete, sign
from tests.support.imports import PEN, as_csv, import_file
from tests.support.reports import release
from worksheets.rows import build_rows
from worksheets.selectors import load_tree

VERBS = ("get", "post", "put", "patch", "delete")
SECRET = "Confidential"  # in the furnished project's texts
# A parameter stands for an object of the collection that is named before it.
_PARAMETER = re.compile(r"([\w-]+)/(?:<[^>]+>|\{[^}]*\})")


class Route(NamedTuple):
    pattern: str
    verbs: list[str]

    @property
    def is_api(self):
        return self.pattern.startswith("/api/")


def routes(patterns=None, prefix="/"):
    for entry in patterns or get_resolver().url_patterns:
        pattern = prefix + str(entry.pattern)
        if hasattr(entry, "url_patterns"):
            yield from routes(entry.url_patterns, pattern) if entry.url_patterns else ()
        else:
            view = entry.callback
            served = (
                getattr(view, "actions", None) or dir(view.cls) if hasattr(view, "cls") else ["get", "post"]
            )
            yield Route(pattern, [verb for verb in VERBS if verb in served])


def collections_in(pattern):
    return _PARAMETER.findall(pattern)


def filled(pattern, ids):
    path = _PARAMETER.sub(lambda found: f"{found[1]}/{ids[found[1]]}", pattern)
    return path.replace("<slug:step>", "reveal" if "rating-rounds" in path else "start")


def furnish(manager, editor, project):
    """The ids by collection. Needs the `network` fixture, in which the webhook's host cannot be found."""
    worksheet = import_file(editor, project, as_csv(PEN), name=f"{SECRET}.csv")
    upper, _, lower = build_rows(load_tree(editor.actor, worksheet.pk))
    ids = {
        "projects": project.pk,
        "unmanaged-projects": project.pk,
        "users": editor.user.pk,
        "members": Membership.objects.get(user=editor.user).pk,
        "worksheets": worksheet.pk,
        "items": upper.items[-1]["id"],
        "functions": upper.function["id"],
        "failure-modes": upper.failure_mode["id"],
        "effects": upper.effects[0]["id"],
        "causes": upper.id,
    }

    def add(route, person=editor, **fields):
        ids[route.split("/")[-2]] = person.api.create(filled(route, ids), **fields)["id"]

    def upload(route):
        file = SimpleUploadedFile(f"{SECRET}.txt", SECRET.encode())
        ids[route.split("/")[-2]] = editor.api.post(
            filled(route, ids), {"file": file}, MULTIPART_CONTENT
        ).json()["id"]

    manager.api.patch(f"projects/{project.pk}/", {"name": SECRET})
    editor.api.patch(
        f"worksheets/{worksheet.pk}/", {"title": SECRET, "kind": "process", "has_criticality": True}
    )
    editor.api.patch(f"causes/{upper.id}/", {"text": SECRET})
    add("projects/{}/webhooks/", manager, url=f"https://hooks.test/{SECRET}")
    copy = manager.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=str(project.pk), name=SECRET)
    ids["scale-sets"] = ids["scales"] = copy["id"]
    add("controls/", cause=upper.id, text=SECRET)
    add("actions/", cause=upper.id, text=SECRET, owner=editor.email)
    upload("actions/{}/evidence/")
    upload("items/{}/attachments/")
    add("connections/", item=ids["items"], to_item=lower.items[-1]["id"], kind=SECRET)
    add("failure-links/", cause=upper.id, failure_mode=lower.failure_mode["id"])
    add("comments/", object=upper.id, text=f"{SECRET}, @{manager.email}")
    add("plans/", control=ids["controls"], specification=SECRET)
    add("rating-rounds/", worksheet=str(worksheet.pk), rows=[upper.id])
    ids["waivers"] = editor.api.get(f"worksheets/{worksheet.pk}/checks/").json()["findings"][0]["key"]
    add("tokens/", manager, name=SECRET)
    complete(editor, ids["actions"])
    sign(manager, ids["actions"])
    manager.api.post(f"actions/{ids['actions']}/reopen/", {"reason": SECRET})
    ids["revisions"] = release(manager, worksheet, SECRET)["id"]
    manager.api.create(f"projects/{project.pk}/members/", email="newcomer@example.com", role="editor")
    with TestCase.captureOnCommitCallbacks(execute=True):
        ids["jobs"] = manager.api.post(f"worksheets/{worksheet.pk}/reports/", {"format": "csv"}).json()["id"]
    ids["copy"] = ids["jobs"]
    for listing in (
        "signatures/",
        "notifications/",
        "reports/",
        "projects/{}/invitations/",
        "webhooks/{}/deliveries/",
    ):
        ids[listing.split("/")[-2]] = manager.api.get(filled(listing, ids)).json()["results"][0]["id"]
    return {collection: str(id_) for collection, id_ in ids.items()}
