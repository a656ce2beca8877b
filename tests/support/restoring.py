"""Restoring, as a script asks for it."""

from worksheets.selectors import load_tree

FIVE_POINTS = "5ca1e000-0000-4000-8000-000000000006"
OTHER_TEN_POINTS = "5ca1e000-0000-4000-8000-000000000003"


def try_to_restore(person, worksheet, **body):
    return person.api.post(f"worksheets/{worksheet.pk}/restore/", body)


def restore(person, worksheet, **body):
    response = try_to_restore(person, worksheet, **body)
    assert response.status_code == 200, response.content
    return response.json()


def last_seq(worksheet):
    worksheet.refresh_from_db()
    return worksheet.seq


def contents(person, worksheet):
    """Every record by its id and in worksheet order, apart from when it was last saved."""
    tree = load_tree(person.actor, worksheet.pk)
    records = [record for _, record in tree.walk()]
    return {record["id"]: record | {"version": 0} for record in [tree.header, *records]}


def notes_in(answer):
    return {(note["code"], note["id"]) for note in answer["notes"]}
