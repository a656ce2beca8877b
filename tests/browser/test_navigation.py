from playwright.sync_api import expect

from fmea_site.accounts.models import Project


def test_the_tabs_stay_in_reach_beside_long_names_and_on_a_phone(visit, editor, project, worksheet):
    Project.objects.filter(pk=project.pk).update(name="Utilities of the northern assembly plant")
    title = "Compressed-air generation, treatment and distribution for both assembly lines"
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"title": title, "kind": "machinery"})

    page = visit(editor, f"/worksheets/{worksheet.pk}/header/", viewport={"width": 1280, "height": 720})
    current = page.get_by_role("link", name="Header", exact=True)
    expect(current).to_be_in_viewport(ratio=1)
    assert current.bounding_box()["y"] == page.get_by_role("heading", level=1).bounding_box()["y"]

    page.set_viewport_size({"width": 375, "height": 740})
    page.reload()
    expect(current).to_be_in_viewport(ratio=0.95)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
