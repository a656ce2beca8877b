"""A rebuild renders only the parts that changed."""

import random
from datetime import timedelta

import pytest
from django.core.files.storage import default_storage
from django.utils import timezone

from reports.edition import Edition
from reports.models import CachedPart
from reports.options import clean_options
from reports.pdf import cache
from reports.pdf.document import plan
from reports.pdf.parts import Part
from reports.pdf.tables import REACH, cuts
from tests.support.reports import order, report, section_text
from tests.support.worksheets import add_large, rows_of
from worksheets.snapshots import load_snapshot


@pytest.fixture
def rendered(monkeypatch):
    """The source of every part that the real renderer is given."""
    sources, render = [], cache.renderer()
    monkeypatch.setattr(cache, "renderer", lambda: lambda source: sources.append(source) or render(source))
    return sources


def frame(title):
    return Part("frame.html", "a4", {"title": title})


def obtain(*parts):
    return cache.obtain(parts, lambda ready, count: None)


@pytest.mark.once
def test_an_edit_renders_its_own_part_and_no_change_renders_nothing(committed, rendered, editor, compressor):
    first = order(editor, compressor.worksheet)
    rendered.clear()
    assert order(editor, compressor.worksheet)["result"] == first["result"]
    assert rendered == []

    editor.api.patch(f"controls/{compressor.control}/", {"text": "Weekly flow test"})
    pdf = report(editor, compressor.worksheet)

    assert ["Weekly flow test" in source for source in rendered] == [True]
    assert "Weekly flow test" in section_text(pdf, "Worksheet")


def test_an_inserted_row_leaves_the_other_parts_of_the_worksheet_as_they_were(editor, worksheet):
    def keys():
        edition = Edition(load_snapshot(editor.actor, worksheet.pk), clean_options({"format": "pdf"})[1])
        return {
            part.key for section in plan(edition) if section.title == "Worksheet" for part in section.parts
        }

    add_large(editor, worksheet, 600)
    before = keys()
    editor.api.create("causes/", failure_mode=rows_of(editor, worksheet)[3].failure_mode["id"], text="New")

    assert len(before) >= 4
    assert 1 <= len(keys() - before) <= 2


def test_an_insert_moves_no_cut_but_one_close_by():
    chance = random.Random(6)
    ids = [str(chance.random()) for _ in range(2000)]
    before = {ids[cut] for cut in cuts(ids, [0] * 2000)}
    assert len(before) > 15

    for place in range(0, 2000, 97):
        longer = [*ids[:place], f"new {place}", *ids[place:]]
        moved = before ^ {longer[cut] for cut in cuts(longer, [0] * 2001)}
        assert all(abs(longer.index(id_) - place) <= REACH + 1 for id_ in moved)


def test_the_cache_drops_what_was_used_longest_ago(db, monkeypatch):
    old, used_again, new = frame("Old"), frame("Used again"), frame("New")
    for part in (used_again, old, new, used_again):
        obtain(part)
    stored = CachedPart.objects.in_bulk()

    monkeypatch.setattr(cache, "MAX_BYTES", sum(part.size for part in stored.values()) - 1)
    cache.trim()
    assert CachedPart.objects.in_bulk().keys() == {used_again.key, new.key}
    assert not default_storage.exists(stored[old.key].file)

    monkeypatch.setattr(cache, "MAX_PARTS", 1)
    cache.trim()
    assert CachedPart.objects.get().key == used_again.key


def test_a_part_is_rendered_again_when_its_worker_died_or_its_file_is_lost(db, rendered):
    part, long_ago = frame("Air system"), timezone.now() - cache.CLAIM_LASTS - timedelta(seconds=1)
    CachedPart.objects.create(key=part.key, source=part.source.decode(), claimed_at=long_ago)
    assert obtain(part)[part.key].startswith(b"%PDF")

    default_storage.delete(CachedPart.objects.get().file)
    assert obtain(part)[part.key].startswith(b"%PDF")

    obtain(part)
    assert len(rendered) == 2
