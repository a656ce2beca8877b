from playwright.sync_api import expect

from tests.support.accessibility import serious_violations


def test_an_outsider_is_told_there_is_no_such_worksheet(visit, outsider, worksheet):
    page = visit(outsider, worksheet.get_absolute_url())

    expect(page.get_by_text("you are not a member")).to_be_visible()
    assert serious_violations(page) == []
