from hypothesis import given
from hypothesis import strategies as st

from reports.pdf.pagination import Box, Paginator

HEIGHT, PADDING = 20, 0.5
LENGTHS = st.one_of(st.integers(0, 4), st.integers(0, 70))


@given(st.lists(st.tuples(st.none() | LENGTHS, LENGTHS), min_size=1, max_size=25))
def test_every_line_is_placed_once_and_none_below_the_foot_of_its_page(lengths):
    def box(name, length, *, parent):
        return Box([f"{name}.{line}" for line in range(length)], parent=parent)

    rows = [
        [
            None if index and parent is None else box(f"parent {index}", parent or 0, parent=True),
            box(f"row {index}", own, parent=False),
        ]
        for index, (parent, own) in enumerate(lengths)
    ]
    written = sorted(line for row in rows for cell in row if cell for line in cell.lines)

    pages = list(Paginator(HEIGHT, heading_height=3, padding=PADDING).pages(rows))

    boxes = [cell for page in pages for row in page for cell in row.boxes if cell]
    assert sorted(line for cell in boxes if not cell.restated for line in cell.lines) == written
    assert all(cell.top + len(cell.lines) + PADDING <= HEIGHT for cell in boxes)
    assert all(sum(row.height for row in page) <= HEIGHT for page in pages)
    assert all(None not in page[0].boxes for page in pages)
