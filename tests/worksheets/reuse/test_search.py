import random
import string

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from fmea_site.accounts.tokens import create_token
from tests.support.cast import Api
from tests.support.worksheets import add_compressor, new_worksheet
from worksheets.models import Worksheet
from worksheets.search import index
from worksheets.search.hits import TYPES
from worksheets.services.comments import add_comment
from worksheets.services.edit import editing

TEXTS = [
    "Lip seals/bearing worn (PN-4711)",
    "Unsealed housing",
    "Überhitzung der Wicklung",
    "Износ подшипника",
    "冷却水泵轴承磨损",
    "承轴",
    "베어링마모로 소음 발생",
    "M8ボルトの緩み",
    "100% of o'ring_2",
]


def found(person, text, **more):
    response = person.api.get("search/", {"q": text, **more})
    assert response.status_code == 200, response.content
    return response.json()["results"]


def add_causes(person, compressor, texts):
    with editing(compressor.worksheet.pk, actor=person.actor) as edit:
        return [
            edit.create("cause", {"failure_mode": compressor.failure_mode, "text": text}) for text in texts
        ]


def test_words_are_found_by_their_beginnings_and_unspaced_scripts_anywhere(editor, compressor):
    add_causes(editor, compressor, TEXTS)
    expected = {
        "SEAL": [0],
        "worn bear": [0],
        "worn housing": [],
        "pn-4711": [0],
        "4711": [0],
        "überh": [2],
        "ИЗНОС": [3],
        "轴承": [4],
        "泵": [4],
        "마모": [6],
        "소음 베어링": [6],
        "ボルト m8": [7],
        "'o':* | !ring_2\\": [8],
    }

    assert {text: [TEXTS.index(hit["text"]) for hit in found(editor, text)] for text in expected} == expected


def test_every_type_is_found_and_leads_to_its_row(editor, viewer, compressor):
    fields = {"item": "part_number", "function": "requirement", "cause": "remarks"}
    parts = [type_ for type_ in TYPES if type_ not in ("worksheet", "comment")]
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("worksheet", compressor.worksheet.pk, {"number": "Zinc 7"})
        for type_ in parts:
            edit.update(type_, getattr(compressor, type_), {fields.get(type_, "text"): "Zinc"})
    add_comment(actor=viewer.actor, fields={"object": compressor.cause, "text": "Is it zinc?"})

    hits = {hit["type"]: hit for hit in found(viewer, "zinc")}

    url = compressor.worksheet.get_absolute_url()
    assert {type_: hit["url"] for type_, hit in hits.items()} == {
        "worksheet": url,
        **{type_: f"{url}?row={getattr(compressor, type_)}" for type_ in parts},
        "comment": f"{url}?row={compressor.cause}&panel=comments",
    }
    assert hits["item"]["text"] == "Compressor · Zinc"
    assert [hits["action"][name] for name in ("project_name", "worksheet_title", "item")] == [
        "Plant utilities",
        "Air system",
        "Compressor",
    ]


def test_only_what_the_user_may_read_is_found(editor, outsider, other_project, compressor):
    theirs = add_compressor(outsider, new_worksheet(outsider, other_project)).worksheet
    hidden = add_compressor(editor, new_worksheet(editor, compressor.worksheet.project)).worksheet
    Worksheet.objects.filter(pk=hidden.pk).update(published=False)

    assert {hit["worksheet"] for hit in found(editor, "air")} == {str(compressor.worksheet.pk)}
    assert found(editor, "air", worksheet=theirs.pk) == found(editor, "air", project=other_project.pk) == []
    assert Api().get("search/?q=air").status_code == 401

    other_project.memberships.create(user=editor.user, role="viewer")
    _, secret = create_token(user=editor.user, name="One project", project=other_project)
    hits = Api(headers={"Authorization": f"Bearer {secret}"}).get("search/?q=air").json()["results"]
    assert {hit["worksheet"] for hit in hits} == {str(theirs.pk)}


def test_pages_run_across_types_with_no_gap_or_repeat(editor, compressor):
    add_causes(editor, compressor, ["Air lock"] * 3)
    paged, url = [], "search/?q=air&limit=2"
    while url:
        page = editor.api.get(url).json()
        paged, url = paged + page["results"], page["next"]

    assert paged == found(editor, "air")
    assert len(paged) == 7
    assert len(found(editor, "air", type="cause")) == 3


def test_an_edit_is_found_at_once_even_at_the_end_of_the_longest_text(editor, compressor):
    one_word = "".join(random.Random(1).choices(string.ascii_letters, k=32_000))
    editor.api.patch(f"causes/{compressor.cause}/", {"text": f"{one_word} galling"})

    (hit,) = found(editor, "galling")

    assert hit["text"] == f"…{one_word[-232:]} galling"
    assert len(found(editor, one_word[:300])) == 1


@pytest.mark.parametrize(
    ("query", "field"),
    [("", "q"), ("q=%25", "q"), ("q=a%00", "q"), ("q=a&type=x", "type"), ("q=a&cursor=x", "cursor")],
)
def test_a_bad_question_names_its_field(editor, query, field):
    assert editor.api.get(f"search/?{query}").json()["errors"][0]["field"] == field


def test_the_page_shows_a_few_of_each_type_and_leads_to_the_rest(editor, compressor):
    add_causes(editor, compressor, [f"<b>Galling {number}" for number in range(52)])

    overview = editor.browser.get("/search/?q=gall").text
    causes = editor.browser.get("/search/?q=gall&type=cause")
    rest = editor.browser.get(f"/search/?q=gall&type=cause&after={causes.context['groups'][0]['more_after']}")

    assert [page.count("&lt;b&gt;<mark>Gall</mark>ing") for page in (overview, causes.text, rest.text)] == [
        5,
        50,
        2,
    ]
    assert "More causes" in overview
    assert "More causes" not in rest.text
    assert "Give a word" in editor.browser.get("/search/?q=%25").text


@pytest.mark.postgres
def test_a_role_that_only_owns_its_tables_installs_indexes_that_every_search_can_use(db):
    with connection.cursor() as cursor:
        cursor.execute("DROP FUNCTION search_words CASCADE")
        cursor.execute("CREATE ROLE plain; GRANT CREATE ON SCHEMA public TO plain")
        for model in index.SEARCHED:
            cursor.execute(f"ALTER TABLE {model._meta.db_table} OWNER TO plain")
        cursor.execute("SET LOCAL ROLE plain")
        index.install_indexes()
        cursor.execute("RESET ROLE; SET LOCAL enable_seqscan = off")

    for model in index.SEARCHED:
        plan = index.with_all(model.objects.all(), ["se", "轴承"]).explain()
        assert f"Index Scan on search_words_{model._meta.model_name}_" in plan
    with CaptureQueriesContext(connection) as queries:
        index.install_indexes()
    assert not any("CREATE" in query["sql"] for query in queries)
