FEW_BARS = 8


def round_step(highest: int, count: int) -> int:
    """The least round number of which `count` reach the highest value."""
    power = 10 ** max(0, len(str(highest // count)) - 1)
    steps = (int(power * factor) for factor in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    return next(step for step in steps if step * count >= highest)


def pareto_axis(highest: int, total: int, *, bars: int) -> tuple[int, int]:
    """The step between ticks, and the value that is level with 100%.

    With few bars the two axes agree, so the line starts at the top of the first bar. Many would be too flat.
    """
    step = round_step(total if bars <= FEW_BARS else highest, 5)
    return step, total if bars <= FEW_BARS else 5 * step
