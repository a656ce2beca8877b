import pytest

from fmea_site.errors import Invalid
from scales.built_in import DEFAULT_ID
from scales.models import ScaleSet
from scales.rates import parse_rate, rating_for_rate

pytestmark = pytest.mark.django_db


def test_every_set_covers_its_ratings_once():
    sets = ScaleSet.objects.order_by("pk")

    assert [(scale_set.points, scale_set.top_severity) for scale_set in sets] == [
        (10, 9),
        (10, 9),
        (10, 8),
        (10, 9),
        (10, 9),
        (5, 5),
    ]
    for scale_set in sets:
        for levels in (scale_set.severity, scale_set.occurrence, scale_set.detection):
            covered = [rating for level in levels for rating in range(level["low"], level["high"] + 1)]
            assert covered == list(range(1, scale_set.points + 1))


@pytest.mark.parametrize(
    ("name", "rates"),
    [
        ("Design and process", [1_500_000, 150_000, 15_000, 2000, 400, 80, 20, 8, 3, 2]),
        ("Plant maintenance", [10_000, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10]),
        ("Safety of people", [None, 1000, 500, 100, 50, 10, 5]),
    ],
)
def test_occurrence_levels_have_their_rates(name, rates):
    assert [level["one_in"] for level in ScaleSet.objects.get(name=name).occurrence] == rates


@pytest.mark.parametrize(
    ("rate", "rating"),
    [
        ("1 in 300", 6),
        ("1/400", 5),
        ("1 in 2,000", 4),
        ("3 per 15 000", 4),
        ("0.25%", 5),
        ("0,250 %", 5),
        ("50 ppm", 3),
        ("1 in 9,000,000", 1),
        ("90%", 10),
    ],
)
def test_a_rate_gets_the_lowest_rating_that_is_at_least_as_frequent(rate, rating):
    assert rating_for_rate(parse_rate(rate), ScaleSet.objects.get(pk=DEFAULT_ID).occurrence) == rating


@pytest.mark.parametrize("rate", ["often", "1 in 0", "", "1 in 2.000", "1 in 1.500.000"])
def test_a_rate_that_cannot_be_read_with_certainty_is_refused(rate):
    with pytest.raises(Invalid, match="1 in 300"):
        parse_rate(rate)
