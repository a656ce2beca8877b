"""A vote holds only for what was on the ballot, and an agreed severity stands."""

import random

import pytest

from scales.built_in import DEFAULT_ID
from scales.models import ScaleSet
from tests.support.exports import export, sheets_of
from tests.support.forms import form_on, forms_on, open_form, words_of
from tests.support.reports import report, text_of
from tests.support.review import Round
from tests.support.worksheets import rows_of
from worksheets.audit.verification import verify_all


@pytest.fixture
def add(editor, compressor):
    return lambda route, **fields: editor.api.create(
        f"{route}/", failure_mode=compressor.failure_mode, **fields
    )["id"]


@pytest.fixture
def reveal(editor, worksheet):
    """Every row gets the votes S 5, O 3, D 2, unless others are given by row."""

    def revealed(*rows, votes=None, **fields):
        round_ = Round(editor, worksheet, list(rows), **fields)
        for row in rows:
            round_.vote(editor, row, *(votes or {}).get(row, (5, 3, 2)))
        round_.take("reveal")
        return round_

    return revealed


@pytest.fixture
def ratings(editor, worksheet):
    return lambda *ids: [tuple(row.risk.ratings) for row in rows_of(editor, worksheet) if row.id in ids]


@pytest.fixture
def causes(editor, compressor, add):
    editor.api.patch(f"causes/{compressor.cause}/", {"text": "Worn valve"})
    return [compressor.cause, add("causes", text="Clogged filter"), add("causes", text="Slack belt")]


def agreed_severities(round_):
    return {row["id"]: row["agreed"] and row["agreed"]["severity"] for row in round_.results()["rows"]}


def question(round_, *rows, **body):
    answer = round_.try_to(round_.facilitator, "agree", ratings=list(rows), **body).json()
    assert answer.get("code") == "unconfirmed", answer
    return answer


def form_of(person, round_, row):
    return next(form for form in forms_on(person.browser.get(round_.page)) if form.data().get("row") == [row])


@pytest.mark.parametrize("way", ["all medians", "row by row", "script", "one request"])
def test_a_severity_agreed_on_one_row_outlasts_the_medians_of_the_others(
    editor, causes, reveal, ratings, way
):
    round_, first = reveal(*causes), {"row": causes[0], "severity": 9, "occurrence": 3, "detection": 2}
    if way == "one request":
        round_.take("agree", ratings=[{"row": causes[1]}, first, {"row": causes[2]}])
    else:
        round_.take("agree", ratings=[first])
    if way == "all medians":
        open_form(editor, round_.page, "Accept the medians of 2 rows").send()
    elif way == "row by row":
        for row in causes[1:]:
            form_of(editor, round_, row).send()
    elif way == "script":
        round_.take("agree", ratings=[{"row": row} for row in causes])

    assert ratings(*causes) == [(9, 3, 2)] * 3
    assert agreed_severities(round_) == dict.fromkeys(causes, 9)
    assert (
        words_of(editor.browser.get(round_.page)).count("agreed on “Degraded performance › Worn valve”") == 2
    )


def test_lowering_it_from_another_row_asks_first_and_then_shows_on_both(causes, reveal, ratings):
    round_, lower = reveal(*causes), {"row": causes[1], "severity": 5}
    round_.take("agree", ratings=[{"row": causes[0], "severity": 9}])

    asked = question(round_, lower)
    assert [(row["id"], row["before"], row["after"]) for row in asked["rows"]] == [(causes[0], 9, 5)]
    round_.take("agree", ratings=[lower], confirmation=asked["confirmation"])

    assert (ratings(causes[0])[0][0], agreed_severities(round_)[causes[0]]) == (5, 5)


def test_in_a_round_on_severity_alone_one_agreement_settles_the_rows_that_share_it(causes, reveal, ratings):
    round_ = reveal(*causes, votes=dict.fromkeys(causes, (5,)), factors=["severity"])
    round_.take("agree", ratings=[{"row": causes[0], "severity": 9}])

    round_.take("agree", ratings=[{"row": causes[1]}])

    assert (ratings(causes[1])[0][0], agreed_severities(round_)) == (9, dict.fromkeys(causes, 9))


def test_a_median_does_not_lower_a_row_that_shares_only_some_effects(compressor, add, reveal, ratings):
    add("effects", text="Noise", severity=2)
    narrow = add("causes", text="Slack belt", effects=[compressor.effect])
    round_, whole = reveal(compressor.cause, narrow), {"row": compressor.cause, "severity": 9}
    round_.take("agree", ratings=[whole], confirmation=question(round_, whole)["confirmation"])

    round_.take("agree", ratings=[{"row": narrow}])
    assert ratings(compressor.cause, narrow) == [(9, 6, 7), (9, 3, 2)]

    lower = {"row": narrow, "severity": 6}
    round_.take("agree", ratings=[lower], confirmation=question(round_, lower)["confirmation"])
    assert agreed_severities(round_) == {compressor.cause: 6, narrow: 6}


def test_a_second_tab_cannot_agree_over_what_it_did_not_show(editor, compressor, causes, reveal, ratings):
    round_ = reveal(*causes)
    one, several = (
        form_of(editor, round_, causes[1]),
        open_form(editor, round_.page, "Accept the medians of 3 rows"),
    )
    round_.take("agree", ratings=[{"row": causes[0], "severity": 9, "occurrence": 8}])

    refused = one.send(reason="Seen twice")

    assert "was “S 4”, is now “S 9”" in words_of(refused)
    assert 'value="Seen twice"' in refused.text
    assert "Nothing was saved" in words_of(several.send())
    assert ratings(*causes[:2]) == [(9, 8, 7), (9, None, None)]


def test_agreeing_another_row_keeps_a_severity_that_was_raised_since(
    editor, compressor, causes, reveal, ratings
):
    round_ = reveal(*causes)
    round_.take("agree", ratings=[{"row": causes[0], "severity": 9}])
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 10})

    page = form_of(editor, round_, causes[1]).send()

    assert ratings(causes[1]) == [(10, 3, 2)]
    assert "The worksheet now has S 10." in words_of(page)


@pytest.mark.parametrize(
    ("route", "field", "part", "unaffected"),
    [
        ("items", "name", "item", None),
        ("functions", "text", "function", None),
        ("failure-modes", "text", "failure_mode", None),
        ("causes", "text", "cause", None),
        ("effects", "text", "effects", "occurrence"),
        ("controls", "text", "controls", "severity"),
    ],
)
def test_a_reworded_row_is_asked_about_first(
    editor, compressor, reveal, ratings, route, field, part, unaffected
):
    round_, bare = reveal(compressor.cause), {"row": compressor.cause}
    url = f"{route}/{getattr(compressor, part.removesuffix('s'))}/"
    editor.api.patch(url, {field: "Something else"})

    asked = question(round_, bare)
    assert [(change["part"], change["after"]) for change in asked["reworded"]] == [(part, "Something else")]
    assert ratings(compressor.cause) == [(4, 6, 7)]
    if unaffected:
        round_.take("agree", ratings=[bare | {unaffected: 4}])
    editor.api.patch(url, {field: "And again"})
    again = question(round_, bare, confirmation=asked["confirmation"])
    (row,) = round_.take("agree", ratings=[bare], confirmation=again["confirmation"])["rows"]

    assert ratings(compressor.cause) == [(5, 3, 2)]
    assert row["agreed"]["changed"]


def test_lowering_a_rating_that_was_raised_since_the_opening_asks_first(editor, compressor, reveal, ratings):
    round_ = reveal(compressor.cause)
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 10})
    assert "Severity rose from 4 to 10." in words_of(editor.browser.get(round_.page))

    asked = form_of(editor, round_, compressor.cause).send()
    assert ("raised since" in words_of(asked), ratings(compressor.cause)) == (True, [(10, 6, 7)])
    form_on(asked, "Agree anyway").send("Agree anyway")

    assert ratings(compressor.cause) == [(5, 3, 2)]
    assert round_.results()["rows"][0]["current"]["raised"] == ""


def test_effects_beyond_those_that_a_ballot_lists_are_not_covered(compressor, add, reveal, ratings):
    for number in range(20):
        add("effects", text=f"Effect {number}", severity=10 if number == 19 else 1)

    reveal(compressor.cause).take("agree", ratings=[{"row": compressor.cause}])

    assert ratings(compressor.cause) == [(10, 3, 2)]


def test_the_page_shows_both_wordings_before_it_writes(editor, causes, reveal, ratings):
    round_ = reveal(causes[0])
    editor.api.patch(f"causes/{causes[0]}/", {"text": "Wrong oil"})
    assert "Cause now: Wrong oil" in words_of(editor.browser.get(round_.page))

    asked = form_of(editor, round_, causes[0]).send(severity="")
    assert ("Worn valveWrong oil" in words_of(asked), ratings(causes[0])) == (True, [(4, 6, 7)])
    form_on(asked, "Agree anyway").send("Agree anyway")

    assert ratings(causes[0]) == [(4, 3, 2)]


@pytest.mark.parametrize(("severity", "row_severity"), [(10, 10), (2, 5), (None, 5)])
def test_an_effect_that_was_on_no_ballot_is_never_changed(
    editor, compressor, add, reveal, ratings, severity, row_severity
):
    round_ = reveal(compressor.cause)
    added = add("effects", text="Fire", severity=severity)

    round_.take("agree", ratings=[{"row": compressor.cause}])

    after = [editor.api.get(f"effects/{id_}/").json()["severity"] for id_ in (compressor.effect, added)]
    assert (after, ratings(compressor.cause)) == ([5, severity], [(row_severity, 3, 2)])


def test_nor_is_one_that_was_added_further_up_the_failure_net(editor, compressor, add, reveal, ratings):
    mode = editor.api.create("failure-modes/", function=compressor.function, text="Valve sticks")["id"]
    lower = editor.api.create("causes/", failure_mode=mode)["id"]
    editor.api.create("failure-links/", cause=compressor.cause, failure_mode=mode)
    round_ = reveal(lower)
    add("effects", text="Fire", severity=10)

    round_.take("agree", ratings=[{"row": lower}])

    assert ratings(compressor.cause, lower) == [(10, 6, 7), (10, 3, 2)]


def test_a_row_whose_effects_were_replaced_takes_no_severity(editor, compressor, add, reveal, ratings):
    round_ = reveal(compressor.cause)
    editor.api.delete(f"effects/{compressor.effect}/")
    add("effects", text="Fire", severity=10)

    refused = round_.try_to(editor, "agree", ratings=[{"row": compressor.cause, "severity": 5}])
    round_.take("agree", ratings=[{"row": compressor.cause}])

    assert "was on the ballot" in refused.json()["detail"]
    assert ratings(compressor.cause) == [(10, 3, 2)]


def test_the_blank_effect_that_an_agreement_added_can_be_agreed_again(
    editor, compressor, causes, reveal, ratings
):
    editor.api.delete(f"effects/{compressor.effect}/")
    round_ = reveal(*causes)

    round_.take("agree", ratings=[{"row": row} for row in causes])
    round_.take("agree", ratings=[{"row": causes[1], "severity": 7}])

    assert ratings(*causes) == [(7, 3, 2)] * 3
    assert len(round_.results()["rows"][0]["current"]["effects"]) == 1


def test_other_scales_end_only_the_votes_on_the_factors_that_differ(
    manager, editor, project, worksheet, compressor, reveal, ratings
):
    round_, voting = reveal(compressor.cause), Round(editor, worksheet, [compressor.cause])
    levels = ScaleSet.objects.get(name="Plant maintenance").occurrence
    other = editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, occurrence=levels)
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": other["id"]})

    for page in (round_.page, voting.page, f"{voting.page}ballot/"):
        assert "votes on occurrence can no longer be agreed" in words_of(editor.browser.get(page))
    assert editor.browser.get(f"{voting.page}pulse/?status=open&scales={DEFAULT_ID}")["HX-Refresh"] == "true"
    assert (
        round_.try_to(editor, "agree", ratings=[{"row": compressor.cause, "occurrence": 3}]).status_code
        == 409
    )
    form_of(editor, round_, compressor.cause).send()

    assert ratings(compressor.cause) == [(5, 6, 2)]


def test_finishing_in_an_older_tab_keeps_the_votes_saved_since(editor, viewer, worksheet, compressor):
    round_ = Round(editor, worksheet, [compressor.cause])
    round_.vote(viewer, compressor.cause, 3, 3)
    older = open_form(viewer, f"{round_.page}ballot/", "Finish")
    round_.vote(viewer, compressor.cause, 8, 3, 6)

    older.send("Finish", occurrence="")

    (own,) = viewer.api.get(f"{round_.url}ballot/").json()["votes"]
    assert (own["severity"], own["occurrence"], own["detection"]) == (8, None, 6)


def test_the_reports_say_where_the_worksheet_differs_from_what_was_agreed(
    committed, editor, worksheet, causes, add, reveal
):
    round_ = reveal(*causes[:2])
    add("effects", text="Fire", severity=10)
    round_.take("agree", ratings=[{"row": causes[0], "severity": 9}])

    text = text_of(report(editor, worksheet))

    assert "S 9 The worksheet now has S 10." in text
    assert "S 9 Severity was agreed on" in text
    assert "The worksheet now has S 10." in str(sheets_of(export(editor, worksheet))["Blind rating"])
    assert (
        "Not on the ballot, and left unchanged"
        in editor.browser.get(f"/worksheets/{worksheet.pk}/history/").text
    )


@pytest.mark.parametrize("seed", range(8))
def test_after_any_agreements_each_agreed_severity_is_that_of_the_effects_on_the_ballot(
    editor, worksheet, compressor, add, reveal, seed
):
    chance = random.Random(seed)
    effects = [compressor.effect, *(add("effects", severity=chance.randint(1, 10)) for _ in range(2))]
    rows = [
        add("causes", effects=chance.choice([None, effects[:1], effects[1:], effects[:2]])) for _ in range(5)
    ]
    round_ = reveal(*rows, votes={row: (chance.randint(1, 10), 3, 2) for row in rows})
    late = add("effects", text="Late", severity=7)
    for _ in range(8):
        before = {row: severity for row, severity in agreed_severities(round_).items() if severity}
        stated = {"row": chance.choice(rows)} | chance.choice([{}, {"severity": chance.randint(1, 10)}])
        answer = round_.try_to(editor, "agree", ratings=[stated]).json()
        round_.take("agree", ratings=[stated], confirmation=answer.get("confirmation"))

        agreed = agreed_severities(round_)
        for row in rows_of(editor, worksheet):
            if agreed.get(row.id):
                assert agreed[row.id] == max(each["severity"] for each in row.effects if each["id"] != late)
        if "severity" not in stated:
            assert all(agreed[row] == severity for row, severity in before.items() if row != stated["row"])
    assert editor.api.get(f"effects/{late}/").json()["severity"] == 7
    assert len(list(verify_all())) == 1


def test_a_severity_is_not_recorded_for_rows_that_were_moved_away_or_deleted(
    committed, editor, worksheet, causes, reveal
):
    round_ = reveal(*causes)
    elsewhere = rows_of(editor, worksheet)[0].failure_mode["id"]
    editor.api.patch(f"causes/{causes[1]}/", {"failure_mode": elsewhere})
    editor.api.delete(f"causes/{causes[2]}/")

    round_.take("agree", ratings=[{"row": causes[0]}])

    shared = {row["id"]: bool(row["agreed_severity"]) for row in round_.results()["rows"]}
    assert [shared[row] for row in causes] == [True, False, False]
    editor.api.delete(f"causes/{causes[0]}/")
    assert "D 2 This row is no longer in the worksheet." in text_of(report(editor, worksheet))
