import pytest

from tests.support.worksheets import add_large, rows_of
from worksheets.models import Cause


def undo(person, compressor, seq, **more):
    return person.api.post(f"worksheets/{compressor.worksheet.pk}/undo/", {"seq": seq, **more})


def test_a_deleted_subtree_comes_back_with_the_same_ids(editor, compressor):
    before = [row.as_json() for row in rows_of(editor, compressor.worksheet)]
    editor.api.delete(f"items/{compressor.system}/")

    assert undo(editor, compressor, 3).json()["undone_in"] == 4

    assert [row.as_json() for row in rows_of(editor, compressor.worksheet)] == before


def test_undo_leaves_a_colleagues_edit_to_another_field(editor, colleague, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    colleague.api.patch(f"causes/{compressor.cause}/", {"detection": 1})

    undo(editor, compressor, 3)

    assert Cause.objects.values_list("occurrence", "detection").get(pk=compressor.cause) == (6, 1)


def test_undo_never_overwrites_what_someone_else_has_since_changed(editor, colleague, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})

    assert undo(editor, compressor, 3).status_code == 409
    assert Cause.objects.get(pk=compressor.cause).occurrence == 9


@pytest.mark.parametrize("addition", ["text", "child"])
def test_undoing_a_creation_never_removes_a_colleagues_work_on_it(editor, colleague, compressor, addition):
    cause = editor.api.create("causes/", failure_mode=compressor.failure_mode)["id"]
    if addition == "text":
        colleague.api.patch(f"causes/{cause}/", {"text": "Theirs"})
    else:
        colleague.api.create("controls/", cause=cause)

    assert undo(editor, compressor, 3).status_code == 409
    assert Cause.objects.filter(pk=cause).exists()


def test_undo_cannot_close_a_cycle(editor, colleague, compressor):
    editor.api.patch(f"items/{compressor.item}/", {"parent": None})
    colleague.api.patch(f"items/{compressor.system}/", {"parent": compressor.item})

    assert undo(editor, compressor, 3).status_code == 409


def test_undo_cannot_bring_back_a_rating_that_is_now_off_the_scale(manager, editor, compressor):
    editor.api.delete(f"functions/{compressor.function}/")
    manager.api.patch(
        f"worksheets/{compressor.worksheet.pk}/", {"scale_set": "5ca1e000-0000-4000-8000-000000000006"}
    )

    assert undo(editor, compressor, 3).status_code == 409


def test_only_ones_own_change_can_be_undone(colleague, compressor):
    assert undo(colleague, compressor, 2).status_code == 403


def test_asking_twice_undoes_once(editor, compressor):
    editor.api.delete(f"causes/{compressor.cause}/")

    assert [undo(editor, compressor, 3, op_id="u").json()["undone_in"] for _ in range(2)] == [4, 4]


def test_undoing_a_large_paste_makes_few_queries(editor, worksheet, django_assert_max_num_queries):
    add_large(editor, worksheet, 150)

    with django_assert_max_num_queries(60):
        editor.api.post(f"worksheets/{worksheet.pk}/undo/", {"seq": worksheet.seq})

    assert rows_of(editor, worksheet) == []
