from worksheets.audit.verification import verify_all


def round_of(old, title):
    return f"rating-rounds/{old.worksheet.rating_rounds.get(title=title).pk}/"


def test_an_old_open_round_goes_on_and_leaves_the_effect_that_was_added_since(old):
    url, rows = round_of(old, "Open round"), old.rows
    assert old.viewer.api.get(f"{url}ballot/").json()["votes"][1]["detection"] == 4
    old.editor.api.patch(f"causes/{rows['Weak spring'].id}/", {"text": "Broken spring"})
    assert old.editor.api.post(f"{url}reveal/").status_code == 200

    body = {"ratings": [{"row": rows[cause].id} for cause in ("Corroded stem", "Weak spring")]}
    asked = old.editor.api.post(f"{url}agree/", body).json()
    assert [(each["before"], each["after"]) for each in asked["reworded"]] == [
        ("Weak spring", "Broken spring")
    ]
    assert (
        old.editor.api.post(f"{url}agree/", body | {"confirmation": asked["confirmation"]}).status_code == 200
    )

    stem = old.rows["Corroded stem"]
    assert {each["text"]: each["severity"] for each in stem.effects} == {
        "No cooling": 5,
        "Slow start": 2,
        "Motor burns out": 8,
    }
    assert (stem.risk.ratings, old.rows["Broken spring"].risk.ratings) == ((8, 4, 2), (2, 3, 4))
    assert len(list(verify_all())) == 1


def test_an_old_finished_round_reads_as_it_did(old):
    url = round_of(old, "Finished round")

    (row,) = old.viewer.api.get(f"{url}results/").json()["rows"]

    assert row["agreed"].items() >= {"severity": 6, "occurrence": 4, "detection": 4, "name": "Editor"}.items()
    assert (row["current"]["notes"], row["current"]["effects"][0]["on_ballot"]) == ([], True)
    assert "S 6, O 4, D 4, recorded by Editor" in old.viewer.browser.get(f"/{url}").text
