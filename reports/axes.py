def round_step(highest: int, count: int) -> int:
    """The least round number of which `count` reach the highest value."""
    power = 10 ** max(0, len(str(highest // count)) - 1)
    steps = (int(power * factor) for factor in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    return next(step for step in steps if step * count >= highest)
