from uuid import uuid4

from fmea_site.accounts.models import Project
from fmea_site.precompiled import Precompiled, Word


def test_a_query_is_built_once_for_a_shape_and_runs_with_each_calls_values(db):
    pumps, valves = (Project.objects.create(name=name) for name in ("Old pumps", "Old valves"))
    builds = []

    @Precompiled
    def named(ids, word):
        builds.append(word)
        return Project.objects.filter(pk__in=ids, name__icontains=word).values_list("pk")

    assert named.column((pumps.pk, valves.pk), Word("pump")) == [pumps.pk]
    assert named.column((pumps.pk, valves.pk), Word("valve")) == [valves.pk]
    assert named.column((valves.pk, uuid4()), Word("pump")) == []
    assert named.column((valves.pk, valves.pk), Word("old")) == [valves.pk]
    assert len(builds) == 1

    assert named.column((pumps.pk,), Word("old")) == [pumps.pk]
    assert named.column((pumps.pk,), "valve") == []
    assert len(builds) == 3
