from scales.models import ScaleSet
from tests.support.cast import Person
from tests.support.worksheets import new_worksheet
from worksheets.models import Worksheet


def test_a_user_with_no_project_is_led_to_the_first_run_page_and_starts_one(db):
    browser = Person("Newcomer").browser
    assert browser.get("/").url == browser.get("/projects/").url == "/welcome/"

    page = browser.post("/welcome/", {"name": "Paint <shop>"}, follow=True).text
    assert "Paint &lt;shop&gt;" in page
    assert "No worksheets yet" in page


def test_an_editor_starts_a_worksheet_on_the_scales_they_choose(editor, viewer, outsider, project):
    url, five_points = f"/projects/{project.pk}/", ScaleSet.objects.get(points=5)
    form = {"title": "Boiler", "kind": "machinery", "scale_set": five_points.pk}

    assert [person.browser.post(url, form).status_code for person in (viewer, outsider)] == [403, 404]
    assert "New worksheet" not in viewer.browser.get(url).text
    answer = editor.browser.post(url, form)
    worksheet = Worksheet.objects.get(title="Boiler", kind="machinery", scale_set=five_points)
    assert answer.url == worksheet.get_absolute_url()


def test_archived_worksheets_are_listed_apart_and_unfinished_imports_not_at_all(manager, project):
    _, old, hidden = (
        new_worksheet(manager, project, title=title) for title in ("Boiler", "Chiller", "Dryer")
    )
    manager.api.patch(f"worksheets/{old.pk}/", {"archived": True})
    Worksheet.objects.filter(pk=hidden.pk).update(published=False)

    for query, titles in [("", ["Boiler"]), ("?archived", ["Chiller"])]:
        page = manager.browser.get(f"/projects/{project.pk}/{query}").context["page"]
        assert [worksheet.title for worksheet in page] == titles
    assert manager.browser.get("/projects/").context["page"][0].worksheet_count == 1


def test_longer_lists_take_no_more_queries(editor, project, django_assert_max_num_queries):
    browser = editor.browser
    for number in range(15):
        new_worksheet(editor, project)
        editor.api.create("projects/", name=f"Line {number}")
    for path in ("/projects/", f"/projects/{project.pk}/", "/api/v1/projects/"):
        with django_assert_max_num_queries(12):
            assert browser.get(path).status_code == 200
