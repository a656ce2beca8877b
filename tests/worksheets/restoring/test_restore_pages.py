"""Finding what to restore, and restoring it after a preview."""

from lxml import html

from tests.support.forms import form_on, words_of
from tests.support.reports import release
from tests.support.restoring import OTHER_TEN_POINTS, contents, last_seq, notes_in, restore
from tests.support.review import Round
from tests.support.worksheets import rows_of
from worksheets.models import Cause


def page(person, compressor, path):
    return person.browser.get(f"/worksheets/{compressor.worksheet.pk}/{path}")


def follow(response, words):
    """The first link with these words."""
    return response.client.get(html.fromstring(response.text).xpath("//a[.=$words]/@href", words=words)[0])


def tick(response, object_id):
    document = html.fromstring(response.text)
    [form] = document.xpath("//form[@id='chosen']")
    [ticked] = document.xpath("//input[@form='chosen'][contains(@value, $id)]/@value", id=object_id)
    return response.client.get(form.action, dict(form.fields) | {"object": ticked})


def confirm(preview):
    return form_on(preview, "Restore").send("Restore")


def test_a_deleted_item_is_listed_once_and_restored_from_there(editor, colleague, compressor):
    before = contents(editor, compressor.worksheet)
    colleague.api.delete(f"items/{compressor.item}/")

    listed = page(editor, compressor, "history/deleted/")
    preview = follow(listed, "Restore…")

    assert words_of(listed).count("Restore…") == 1
    assert "1 function, 7 failure modes, 7 effects, 7 causes, 1 control, 1 action Second editor" in words_of(
        listed
    )
    assert ("Brought back25 objects" in words_of(preview), last_seq(compressor.worksheet)) == (True, 3)
    assert "Restored, as change 4" in confirm(preview).text
    assert contents(editor, compressor.worksheet) == before
    assert "Nothing is deleted" in words_of(page(editor, compressor, "history/deleted/"))


def test_searching_what_was_deleted_looks_inside_it(editor, compressor):
    editor.api.delete(f"items/{compressor.item}/")

    found = words_of(page(editor, compressor, "history/deleted/?q=RUPTURE"))

    assert (
        "Failure mode External rupture Air system › Compressor › Deliver air at 100 psig 1 effect, 1 cause"
        in found
    )
    assert found.count("Restore…") == 1


def test_a_viewer_sees_what_was_deleted_but_no_way_to_restore(editor, viewer, compressor):
    editor.api.delete(f"items/{compressor.item}/")

    for path in ("history/deleted/", "history/", "revisions/compare/?from=2"):
        shown = page(viewer, compressor, path).text
        assert ("Compressor" in shown, "/restore/" in shown) == (True, False)


def test_a_change_is_taken_back_from_the_history(editor, colleague, compressor):
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})

    preview = follow(page(editor, compressor, "history/"), "Take back…")

    assert "1 row will have a lower severity or RPN" in words_of(preview)
    assert "Took back change 3" in words_of(confirm(preview))
    assert Cause.objects.get(pk=compressor.cause).occurrence == 6


def test_a_stale_preview_is_refused_and_shown_again(editor, colleague, compressor):
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    preview = follow(page(editor, compressor, "history/"), "Restore…")
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})
    colleague.api.patch(f"items/{compressor.system}/", {"description": "Elsewhere"})

    again = confirm(preview)

    assert "Second editor: Cause changed. Occurrence: “2” is now “9”." in words_of(again)
    assert "Elsewhere" not in again.text
    assert ("changed since the preview" in again.text, "Occurrence 9 6" in words_of(again)) == (True, True)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 9
    confirm(again)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 6


def test_ticked_differences_are_restored_from_a_comparison(editor, compressor):
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 1})
    editor.api.patch(f"items/{compressor.system}/", {"name": "Stays renamed"})

    compared = page(editor, compressor, "revisions/compare/?from=2")
    confirm(tick(compared, compressor.effect))

    row = rows_of(editor, compressor.worksheet)[-1]
    assert (row.risk.rpn, row.item_path[0]) == (168, "Stays renamed")
    assert f'value="{compressor.cause}"' not in compared.text  # only its RPN moved


def test_a_row_is_restored_from_a_revision_with_its_severity(manager, editor, compressor):
    revision = release(manager, compressor.worksheet, "A")["id"]
    editor.api.delete(f"items/{compressor.item}/")

    confirm(tick(page(editor, compressor, f"revisions/{revision}/"), compressor.cause))

    assert [row.risk.rpn for row in rows_of(editor, compressor.worksheet)] == [168]


def test_only_a_manager_is_offered_the_whole_worksheet(manager, editor, compressor):
    revision = release(manager, compressor.worksheet, "A")["id"]
    editor.api.delete(f"items/{compressor.item}/")

    assert "whole worksheet" not in page(editor, compressor, f"revisions/{revision}/").text
    assert page(editor, compressor, f"history/restore/?revision={revision}&whole").status_code == 403
    confirm(follow(page(manager, compressor, f"revisions/{revision}/"), "Restore whole worksheet…"))
    assert len(rows_of(editor, compressor.worksheet)) == 7


def test_ticking_nothing_never_means_the_whole_worksheet(manager, compressor):
    address = f"/worksheets/{compressor.worksheet.pk}/history/restore/?seq=1"

    assert "Nothing is ticked" in words_of(manager.browser.get(address))
    manager.browser.post(address, {"fingerprint": "any"})
    assert last_seq(compressor.worksheet) == 2


def test_going_back_to_other_scales_warns_of_a_round_and_leads_to_the_levels(manager, editor, compressor):
    worksheet, warning = compressor.worksheet, "unfinished blind round can no longer be agreed"
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": OTHER_TEN_POINTS})
    assert warning not in words_of(page(manager, compressor, "history/restore/?seq=2&whole"))
    Round(editor, worksheet, [compressor.cause])
    round_ = worksheet.rating_rounds.get()

    preview = page(manager, compressor, "history/restore/?seq=2&whole")

    assert warning in words_of(preview)
    assert f"scales change. Rating round “{round_.title}”" in words_of(preview)
    assert notes_in(restore(manager, worksheet, seq=2, dry_run=True)) == {("rounds", str(round_.pk))}
    levels = follow(preview, "See which levels change meaning").context
    assert (str(levels["before"].pk), levels["scale_set"].pk) == (OTHER_TEN_POINTS, worksheet.scale_set_id)


def test_a_stale_preview_names_a_change_that_left_less_to_restore(editor, colleague, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 9})
    preview = page(
        editor, compressor, f"history/restore/?seq=2&object={compressor.cause}&object={compressor.effect}"
    )
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 6})

    assert "Second editor: Cause changed. Occurrence: “2” is now “6”." in words_of(confirm(preview))
