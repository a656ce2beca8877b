import pytest

from scales.models import ScaleSet
from tests.support.review import Round
from tests.support.worksheets import rows_of
from worksheets.audit.verification import verify_all


@pytest.fixture
def revealed(editor, worksheet):
    def reveal(*rows, votes=(6,)):
        round_ = Round(editor, worksheet, list(rows))
        round_.vote(editor, rows[0], *votes)
        round_.take("reveal")
        return round_

    return reveal


@pytest.fixture
def ratings(editor, worksheet):
    return lambda row_id: next(
        tuple(row.risk.ratings) for row in rows_of(editor, worksheet) if row.id == row_id
    )


def add(person, compressor, route, **fields):
    return person.api.create(route, failure_mode=compressor.failure_mode, **fields)["id"]


def unconfirmed(round_, *rows):
    response = round_.try_to(round_.facilitator, "agree", ratings=list(rows))
    assert (response.status_code, response.json()["code"]) == (409, "unconfirmed")
    return response.json()


def test_accepting_writes_the_medians_and_setting_overrules_them(
    editor, worksheet, compressor, revealed, ratings
):
    round_ = revealed(compressor.cause, votes=(6, 3))
    round_.take("agree", ratings=[{"row": compressor.cause}])
    assert ratings(compressor.cause) == (6, 3, 7)
    stated = [{"row": compressor.cause, "severity": None, "detection": 2}]
    (row,) = round_.take("agree", ratings=stated, reason="The sensor is new")["rows"]
    assert ratings(compressor.cause) == (6, 3, 2)
    assert row["agreed"].items() >= {"severity": 6, "detection": 2, "reason": "The sensor is new"}.items()
    assert (row["current"]["rpn"], row["votes"][0]["detection"]) == (36, None)
    history = editor.api.get(f"worksheets/{worksheet.pk}/history/?object={compressor.cause}").json()[
        "results"
    ]
    assert [field["after"] for field in history[1]["fields"]] == ["D 2", "The sensor is new"]
    assert len(list(verify_all())) == 1


def test_the_page_accepts_several_medians_at_once_and_keeps_what_was_refused(
    editor, worksheet, compressor, ratings
):
    leak = rows_of(editor, worksheet)[0].id
    round_ = Round(editor, worksheet, [leak, compressor.cause])
    round_.vote(editor, leak, 3, 2, 1)
    round_.vote(editor, compressor.cause, 5, 4, 3)
    round_.take("reveal")
    refused = editor.browser.post(
        f"{round_.page}agree/", {"row": leak, "severity": "", "reason": "Seen twice"}
    )
    assert "Set a rating" in refused.text
    assert 'value="Seen twice"' in refused.text
    editor.browser.post(f"{round_.page}agree/", {"row": editor.browser.get(round_.page).context["waiting"]})
    assert (ratings(leak), ratings(compressor.cause)) == ((3, 2, 1), (5, 4, 3))


def test_ratings_are_agreed_only_between_the_reveal_and_the_close(editor, worksheet, compressor, revealed):
    stated = [{"row": compressor.cause, "occurrence": 1}]
    closed = revealed(compressor.cause)
    closed.take("close")
    for round_ in (Round(editor, worksheet, [compressor.cause]), closed):
        assert round_.try_to(editor, "agree", ratings=stated).status_code == 409
    assert closed.results()["rows"][0]["votes"]


def test_a_severity_that_another_cause_shares_is_confirmed_first(editor, compressor, revealed, ratings):
    other = add(editor, compressor, "causes/", text="Clogged filter")
    round_, stated = revealed(compressor.cause, votes=(6, 3)), {"row": compressor.cause}
    assert round_.results()["rows"][0]["current"]["shared_with"] == 1
    reach = unconfirmed(round_, stated)
    assert [(effect["id"], effect["before"], effect["after"]) for effect in reach["effects"]] == [
        (compressor.effect, 4, 6)
    ]
    assert [(row["id"], row["before"], row["after"]) for row in reach["rows"]] == [(other, 4, 6)]
    assert (ratings(compressor.cause), round_.results()["rows"][0]["agreed"]) == ((4, 6, 7), None)

    add(editor, compressor, "causes/", text="Added since")
    stale = round_.try_to(editor, "agree", ratings=[stated], confirmation=reach["confirmation"])
    assert len(stale.json()["rows"]) == 2
    round_.take("agree", ratings=[stated], confirmation=stale.json()["confirmation"])
    assert (ratings(compressor.cause), ratings(other)[0]) == ((6, 3, 7), 6)


def test_rows_that_took_the_same_severity_vote_need_no_confirmation(editor, compressor, revealed, ratings):
    twin = add(editor, compressor, "causes/")
    revealed(compressor.cause, twin).take("agree", ratings=[{"row": compressor.cause}])
    assert ratings(twin)[0] == 6


def test_raising_changes_the_worst_effect_and_lowering_all_that_are_above(
    editor, compressor, revealed, ratings
):
    middle, mild = (add(editor, compressor, "effects/", severity=severity) for severity in (3, 1))

    def severities():
        return [
            editor.api.get(f"effects/{id_}/").json()["severity"] for id_ in (compressor.effect, middle, mild)
        ]

    round_, lower = revealed(compressor.cause), {"row": compressor.cause, "severity": 2}
    round_.take("agree", ratings=[{"row": compressor.cause}])
    assert severities() == [6, 3, 1]
    round_.take("agree", ratings=[lower], confirmation=unconfirmed(round_, lower)["confirmation"])
    assert severities() == [2, 2, 1]


def test_an_inherited_severity_is_written_where_it_comes_from(editor, compressor, revealed, ratings):
    lower_mode = editor.api.create("failure-modes/", function=compressor.function, text="Valve sticks")["id"]
    lower = editor.api.create("causes/", failure_mode=lower_mode)["id"]
    editor.api.create("failure-links/", cause=compressor.cause, failure_mode=lower_mode)
    round_ = revealed(lower)
    (source,) = round_.results()["rows"][0]["current"]["effects"]
    assert (source["id"], source["inherited"]) == (compressor.effect, True)
    reach = unconfirmed(round_, {"row": lower})
    assert [row["id"] for row in reach["rows"]] == [compressor.cause]
    round_.take("agree", ratings=[{"row": lower}], confirmation=reach["confirmation"])
    assert ratings(lower)[0] == ratings(compressor.cause)[0] == 6


def test_rows_with_overlapping_effects_each_get_their_severity_or_none_does(
    editor, compressor, revealed, ratings
):
    add(editor, compressor, "effects/", severity=2)
    narrow = add(editor, compressor, "causes/", effects=[compressor.effect])
    round_ = revealed(compressor.cause, narrow)

    def stated(whole, narrowed):
        return [{"row": compressor.cause, "severity": whole}, {"row": narrow, "severity": narrowed}]

    assert "one at a time" in round_.try_to(editor, "agree", ratings=stated(3, 8)).json()["detail"]
    assert (ratings(compressor.cause)[0], ratings(narrow)[0]) == (4, 4)
    round_.take(
        "agree", ratings=stated(8, 3), confirmation=unconfirmed(round_, *stated(8, 3))["confirmation"]
    )
    assert (ratings(compressor.cause)[0], ratings(narrow)[0]) == (8, 3)


def test_a_mode_with_no_effect_gets_a_blank_one_for_its_severity(editor, compressor, revealed, ratings):
    mode = editor.api.create("failure-modes/", function=compressor.function)["id"]
    revealed(mode).take("agree", ratings=[{"row": mode}])
    assert ratings(mode) == (6, None, None)


def test_what_cannot_take_the_rating_says_why(manager, editor, worksheet, compressor, revealed):
    adrift, deleted = add(editor, compressor, "causes/", effects=[]), add(editor, compressor, "causes/")
    round_ = revealed(compressor.cause, adrift, deleted)
    editor.api.delete(f"causes/{deleted}/")

    def why(row, **stated):
        return round_.try_to(editor, "agree", ratings=[{"row": row} | stated]).json()["detail"]

    assert "Set a rating" in why(adrift)
    assert "leads to no effect" in why(adrift, severity=5)
    assert "no longer in the worksheet" in why(deleted)
    assert "Since deleted" in editor.browser.get(round_.page).text
    other = ScaleSet.objects.get(name="Safety of people")
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": str(other.pk)})
    assert "other scales" in why(compressor.cause)
