from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import MULTIPART_CONTENT
from PIL import Image

from reports.organisation import MAX_LOGO_BYTES


@pytest.fixture
def administrator(manager):
    manager.user.is_admin = True
    manager.user.save()
    return manager


def picture(size=(1800, 200)):
    file = BytesIO()
    Image.new("RGB", size, "navy").save(file, "JPEG")
    return file.getvalue()


def upload(person, content):
    return person.api.post(
        "organisation/logo/", {"logo": SimpleUploadedFile("logo", content)}, MULTIPART_CONTENT
    )


def test_an_administrator_sets_the_name_and_logo_that_everyone_reads(administrator, viewer):
    administrator.api.patch("organisation/", {"name": " Example\nWorks "})
    upload(administrator, picture())

    described = viewer.api.get("organisation/").json()
    logo = Image.open(BytesIO(viewer.api.get(described["logo"]).getvalue()))
    assert (described["name"], logo.format, logo.size) == ("Example Works", "PNG", (900, 100))

    administrator.browser.post("/organisation/", {"name": "Renamed", "remove_logo": ""})
    assert viewer.api.get("organisation/").json() == {"name": "Renamed", "logo": None}


def test_nobody_else_may(manager):
    responses = [
        manager.api.patch("organisation/", {"name": "Mine"}),
        upload(manager, picture()),
        manager.api.delete("organisation/logo/"),
        manager.browser.get("/organisation/"),
    ]

    assert [response.status_code for response in responses] == [403] * 4


def test_only_a_whole_picture_of_bounded_size_is_a_logo(administrator):
    contents = [b'<svg xmlns="http://www.w3.org/2000/svg"/>', picture()[:100], b"0" * (MAX_LOGO_BYTES + 1)]

    assert [upload(administrator, content).status_code for content in contents] == [400, 400, 413]
