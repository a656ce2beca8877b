from decimal import Decimal

import pytest

from scales.criticality import RATE_PERIODS, decade_of, exact, item_criticality, mode_criticality, number_text
from worksheets.models.parts import RateUnit


def cm(rate, ratio, time, chance, unit="per_hour"):
    return mode_criticality(
        failure_rate=exact(rate),
        mode_ratio=exact(ratio),
        operating_time=exact(time),
        effect_probability=exact(chance),
        rate_unit=unit,
    )


def test_both_check_figures_come_out_exactly():
    assert cm("0.000617", "0.35", "5.28", "0.75") == Decimal("0.000855162")
    assert cm("6.82e-6", "0.428", "4.2", "1") == Decimal("1.2259632e-5")


def test_one_rate_gives_one_number_in_every_unit():
    rates = {
        "per_hour": "6.82e-6",
        "per_million_hours": "6.82",
        "fit": "6820",
        "per_year": "0.0597432",
        "per_cycle": "6.82e-6",
    }

    assert rates.keys() == RATE_PERIODS.keys() == set(RateUnit.values)
    assert {cm(rate, "0.428", "4.2", "1", unit) for unit, rate in rates.items()} == {Decimal("1.2259632e-5")}


@pytest.mark.parametrize("place", range(4))
def test_a_missing_factor_gives_no_number_and_a_zero_gives_zero(place):
    def with_factor(text):
        return cm(*(text if index == place else "0.5" for index in range(4)))

    assert (with_factor(""), with_factor("0")) == (None, 0)


def test_item_criticality_never_adds_across_categories():
    tenth, fifth = Decimal("0.1"), Decimal("0.2")
    modes = [("II", tenth), ("I", fifth), ("II", fifth), ("I", None), ("IV", None)]

    assert item_criticality(modes) == {"I": (fifth, False), "II": (Decimal("0.3"), True)}
    assert item_criticality([("II", tenth), ("", fifth)]) == {"II": (tenth, False)}


@pytest.mark.parametrize(
    ("number", "text", "decade"),
    [
        ("0.0008551620", "0.000855162", "0.0001"),
        ("0.000012259632", "1.2259632e-5", "0.00001"),
        ("0.001", "0.001", "0.001"),
        ("0.3333333333", "0.33333333", "0.1"),
        ("1200", "1200", "1000"),
        ("0.000", "0", "0"),
    ],
)
def test_numbers_are_written_and_banded_as_an_engineer_would(number, text, decade):
    assert (number_text(Decimal(number), 8), decade_of(Decimal(number))) == (text, Decimal(decade))
