"""What kind of values a column holds, from a sample of its rows."""

from functools import cached_property

from scales.risk import MAX_POINTS
from worksheets.spreadsheets import cells
from worksheets.spreadsheets.vocabulary import look_up


class Profile:
    def __init__(self, texts: list[str]) -> None:
        self.texts = texts  # one for each row of the sample
        self.values = [
            text
            for text in texts
            if not (cells.is_leftover(text) or cells.is_none(text) or cells.is_ditto(text))
        ]

    @property
    def is_empty(self) -> bool:
        return not self.values

    @cached_property
    def ratings(self) -> list[int | None]:
        return [cells.read_rating(text).value if len(text) < 400 else None for text in self.texts]

    @cached_property
    def products(self) -> list[float | None]:
        return [cells.read_product(text) for text in self.texts]

    @cached_property
    def holds_ratings(self) -> bool:
        """Numbered prose, as in "1. Inspect the seal", is not a rating."""
        rated = [text for text, n in zip(self.texts, self.ratings, strict=True) if n and n <= MAX_POINTS]
        is_list = all(text.startswith(("1.", "1)")) and len(text) > 8 for text in rated)
        stray = sum(map(cells.is_level, self.values))
        return not is_list and len(rated) >= 0.4 * (len(self.values) - stray)

    @cached_property
    def holds_numbers(self) -> bool:
        return self._mostly(sum(cells.read_number(text.rstrip("% ")) is not None for text in self.values))

    @cached_property
    def holds_products(self) -> bool:
        return self._mostly(sum(map(bool, self.products)))

    @cached_property
    def holds_levels(self) -> bool:
        return self._mostly(
            sum(cells.is_level(text) or (len(text) == 1 and text.isascii()) for text in self.values)
        )

    @cached_property
    def holds_three_ratings(self) -> bool:
        return self._mostly(sum(bool(cells.read_three_ratings(text)) for text in self.values))

    @cached_property
    def holds_codes(self) -> bool:
        """Such as FM-01."""
        return self._mostly(
            sum(len(t) < 16 and " " not in t and any(map(str.isdigit, t)) for t in self.values)
        )

    @cached_property
    def holds_prose(self) -> bool:
        return self._mostly(sum(len(text) > 25 for text in self.values))

    @cached_property
    def holds_statuses(self) -> bool:
        return self.is_empty or any(look_up("statuses", text) for text in set(self.values))

    def _mostly(self, count: int) -> bool:
        return count > len(self.values) / 2
