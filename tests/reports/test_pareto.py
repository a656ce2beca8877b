import pytest

from tests.support.reports import release
from worksheets.services.edit import editing


@pytest.fixture
def pareto(viewer, compressor):
    return lambda query="": viewer.api.get(f"worksheets/{compressor.worksheet.pk}/pareto/?{query}")


def bars(response):
    return [(entry["label"], entry["rpn"]) for entry in response.json()["entries"]]


def test_four_of_the_compressors_modes_reach_80_per_cent(pareto):
    answer = pareto("by=failure_mode&cutoff=80").json()

    assert answer["total"] == 492
    assert [
        (entry["label"], entry["rpn"], entry["cumulative_percent"], entry["vital"])
        for entry in answer["entries"]
    ] == [
        ("Degraded performance", 168, 34.1, True),
        ("Stops while running", 112, 56.9, True),
        ("Runs too long", 80, 73.2, True),
        ("External leak", 64, 86.2, True),
        ("Starts too early", 30, 92.3, False),
        ("Fails to start", 28, 98.0, False),
        ("External rupture", 10, 100.0, False),
    ]
    assert pareto().json() == answer


@pytest.mark.parametrize(("cutoff", "vital"), [(1, 1), (73, 3), (73.2, 4), (100, 7)])
def test_the_cut_off_moves_the_vital_few(pareto, cutoff, vital):
    assert sum(entry["vital"] for entry in pareto(f"cutoff={cutoff}").json()["entries"]) == vital


def test_every_grouping_sums_its_rows_and_leaves_out_the_unrated(pareto, editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        mode = {"failure_mode": compressor.failure_mode}
        second = edit.create("cause", mode | {"text": "Worn rings", "occurrence": 2, "detection": 1})
        edit.create("cause", mode | {"text": "Not rated yet", "occurrence": 9})
        edit.update("failure_mode", compressor.failure_mode, {"category": "Mechanical"})

    assert bars(pareto("by=cause"))[-1] == ("Worn rings", 8)
    assert bars(pareto("by=failure_mode"))[0] == ("Degraded performance", 176)
    assert bars(pareto("by=item")) == [("Compressor", 500)]
    assert bars(pareto("by=category")) == [("No category", 324), ("Mechanical", 176)]
    assert pareto().json()["entries"][0]["row_ids"] == [compressor.cause, second["id"]]
    assert pareto().json()["unrated"] == 1


def test_a_revision_keeps_its_own_ranking(pareto, manager, compressor):
    revision = release(manager, compressor.worksheet, "A")
    manager.api.patch(f"causes/{compressor.cause}/", {"occurrence": 1})

    assert (pareto().json()["total"], pareto(f"revision={revision['id']}").json()["total"]) == (352, 492)


def test_a_bad_choice_is_refused_by_name(pareto):
    for query in ("by=owner", "cutoff=0", "cutoff=101", "cutoff=nan", "cutoff=most", "revision=A"):
        response = pareto(query)
        assert (response.status_code, response.json()["errors"][0]["field"]) == (400, query.partition("=")[0])


def test_an_empty_worksheet_has_no_bars(viewer, worksheet):
    answer = viewer.api.get(f"worksheets/{worksheet.pk}/pareto/").json()

    assert (answer["total"], answer["entries"]) == (0, [])
