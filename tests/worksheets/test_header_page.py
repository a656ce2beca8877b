def form_data(person, url):
    return {field.name: field.value() or "" for field in person.browser.get(url).context["form"]}


def test_saving_the_header_leaves_a_colleagues_edit_to_another_field(editor, colleague, worksheet):
    url = f"/worksheets/{worksheet.pk}/header/"
    typed = form_data(editor, url) | {"number": "F-12", "key_date": "2027-03-01", "scope": "One\r\nTwo"}
    colleague.api.patch(f"worksheets/{worksheet.pk}/", {"programme": "2028"})

    assert editor.browser.post(url, typed).status_code == 302

    worksheet.refresh_from_db()
    assert (worksheet.number, str(worksheet.key_date), worksheet.scope, worksheet.programme) == (
        "F-12",
        "2027-03-01",
        "One\nTwo",
        "2028",
    )


def test_two_edits_to_one_header_field_show_both_and_ask(editor, colleague, worksheet):
    url = f"/worksheets/{worksheet.pk}/header/"
    typed = form_data(editor, url) | {"number": "Mine"}
    colleague.api.patch(f"worksheets/{worksheet.pk}/", {"number": "Theirs"})

    asked = editor.browser.post(url, typed)
    assert "“Theirs”" in asked.text
    assert 'value="Mine"' in asked.text

    editor.browser.post(url, typed | {"seen": asked.context["form"]["seen"].value()})
    worksheet.refresh_from_db()
    assert worksheet.number == "Mine"


def test_a_scale_set_that_the_ratings_do_not_fit_is_refused_on_the_page(manager, compressor):
    url = f"/worksheets/{compressor.worksheet.pk}/settings/"

    response = manager.browser.post(url, {"scale_set": "5ca1e000-0000-4000-8000-000000000006"}, follow=True)

    assert "lie outside “Simple five-point”" in response.text


def test_a_manager_archives_and_restores(manager, worksheet):
    for archived in (True, False):
        manager.browser.post(f"/worksheets/{worksheet.pk}/settings/", {"archived": str(archived).lower()})

        worksheet.refresh_from_db()
        assert worksheet.archived is archived
