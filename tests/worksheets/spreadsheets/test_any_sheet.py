"""Whatever a sheet holds, it is either refused or becomes a worksheet that the write path takes."""

import random

import pytest

from worksheets.services.creation import create_from_tree
from worksheets.spreadsheets.content.sheet import read_sheet
from worksheets.spreadsheets.grid import Merge, Sheet
from worksheets.spreadsheets.layout.survey import find_layout
from worksheets.spreadsheets.results import Corrections
from worksheets.spreadsheets.warnings import Warnings

TITLES = [
    *["Item", "System", "Part no.", "Function", "Requirement", "Effect", "Local effect", "Class", "Cause"],
    *["S", "O", "D", "S", "O", "D", "RPN", "AP", "S/O/D", "New RPN", "Expected O", "Rank", "C", "Mechanism"],
    *["Controls", "Action", "Owner", "Due", "Owner and date", "Status", "Action taken", "Completed"],
    *["Remarks", "Category", "Zzz", ""],
]
NUMBERS = ["1", "3", "7", "10", "0", "24", "", "", "4/3/2", "High", "8 → 2", "²", "٣"]
TEXTS = [
    *["", "", "", "Leak", "Wear", "of the seal", "None", '"', "Total", "Prepared by:", "Closed", "a › b"],
    *["Lead, 15.03.2027", "3/4/2027", "31.02.27", "Severity", "Why?", "x" * 600, "1 = worst, 5 = best"],
]


def random_reading(seed):
    chance = random.Random(seed)
    titles = chance.sample(TITLES, chance.randint(2, 20))
    titles.insert(chance.randint(0, 2), "Failure mode")
    pools = [NUMBERS if len(title) < 4 or chance.random() < 0.1 else TEXTS for title in titles]

    def line():
        fullness = chance.choice([0, 0.1, 0.5, 1, 1])
        return [chance.choice(pool) if chance.random() < fullness else "" for pool in pools]

    cells = [*(line() for _ in range(chance.randint(0, 3))), titles, *(line() for _ in range(12))]
    cells += chance.choice([[], [titles, line(), line()], [[], titles[::-1], line()[::-1]]])
    corners = [
        (chance.randrange(len(cells)), chance.randrange(len(titles))) for _ in range(chance.randint(0, 12))
    ]
    merges = [
        Merge(row, column, row + chance.randint(0, 3), column + chance.choice([0, 0, 3]))
        for row, column in corners
    ]
    corrections = Corrections(
        points=chance.choice([None, 5]), has_detection=chance.choice([None, None, False])
    )
    layout = find_layout(Sheet("Any", cells, merges), corrections, {})
    return read_sheet(layout, [], corrections, "any.xlsx", Warnings())


@pytest.mark.once
def test_no_sheet_breaks_the_reader_or_the_write_path(editor, project):
    trees = [reading.tree for seed in range(60) if not (reading := random_reading(seed)).problem]
    assert len(trees) > 30
    for tree in trees:
        assert create_from_tree(tree, actor=editor.actor, project_id=project.pk, via="import").published
