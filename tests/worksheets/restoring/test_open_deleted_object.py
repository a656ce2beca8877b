"""Opening a page, or sending a form, whose object has been deleted."""

import pytest
from lxml import html

from fmea_site.values import new_id
from tests.support.forms import open_form, words_of
from tests.support.restoring import restore


def test_completing_a_deleted_action_says_who_deleted_it_and_leads_there(editor, colleague, compressor):
    editor.api.patch(f"actions/{compressor.action}/", {"text": "Fit a gauge"})
    editor.api.patch(f"causes/{compressor.cause}/", {"text": "Rings & seals"})
    form = open_form(editor, f"/actions/{compressor.action}/", "Complete")
    colleague.api.delete(f"causes/{compressor.cause}/")

    answer = form.send("Complete", taken="Fitted")

    assert answer.status_code == 404
    assert "This action was deleted Second editor deleted “Fit a gauge” on " in words_of(answer)
    assert "along with its cause “Rings & seals”. Nothing was saved. You can restore it." in words_of(answer)
    (link,) = html.fromstring(answer.text).xpath("//main//a/@href")
    assert "Cause Rings & seals" in words_of(editor.browser.get(link))


@pytest.mark.parametrize(
    ("path", "name"), [("/actions/{0}/", "action"), ("/worksheets/{1}/structure/items/{0}/", "item")]
)
def test_only_a_member_is_told(editor, viewer, outsider, compressor, path, name):
    editor.api.delete(f"items/{compressor.item}/")
    address = path.format(getattr(compressor, name), compressor.worksheet.pk)

    told = words_of(viewer.browser.get(address))
    stranger = outsider.browser.get(address)
    unknown = outsider.browser.get(path.format(new_id(), compressor.worksheet.pk))

    assert f"This {name} was deleted Editor deleted" in told
    assert "An editor can restore" in told
    assert (stranger.status_code, words_of(stranger)) == (404, words_of(unknown))


def test_evidence_that_a_colleague_removed_first_is_named(editor, colleague, compressor):
    piece = editor.api.create(f"actions/{compressor.action}/evidence/", url="https://plm.test/7")["id"]
    form = open_form(editor, f"/actions/{compressor.action}/", "Remove")
    colleague.api.delete(f"evidence/{piece}/")

    assert "Evidence: was “https://plm.test/7”, is now empty" in words_of(form.send("Remove"))


def test_what_has_been_restored_is_not_called_deleted(editor, compressor):
    editor.api.delete(f"causes/{compressor.cause}/")
    restore(editor, compressor.worksheet, objects=[compressor.cause])

    assert "no such step" in words_of(editor.browser.get(f"/actions/{compressor.action}/nothing/"))
