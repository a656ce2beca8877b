from typing import NamedTuple

FEW_BARS = 8


class Gridline(NamedTuple):
    percent: int
    value: float
    label: str  # of the value


def round_step(highest: int, count: int) -> int:
    """The least round number of which `count` reach the highest value."""
    power = 10 ** max(0, len(str(highest // count)) - 1)
    steps = (int(power * factor) for factor in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    return next(step for step in steps if step * count >= highest)


def pareto_axis(highest: int, total: int, *, bars: int) -> tuple[int, list[Gridline]]:
    """The value that is level with 100%, and the lines on which the labels of both axes sit.

    With few bars the two axes agree, so the line starts at the top of the first bar. Many would be too flat.
    """
    full = total if bars <= FEW_BARS else 5 * round_step(highest, 5)
    decimals = 1 if full < 100 else 0  # on a short axis, a rounded label would be visibly off
    values = {percent: full * percent / 100 for percent in range(0, 101, 20)}
    return full, [
        Gridline(percent, value, f"{value:,.{decimals}f}".removesuffix(".0"))
        for percent, value in values.items()
    ]
