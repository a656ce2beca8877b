"""Exporting a worksheet, and reading the file back as an import would."""

import io
import random
import shutil
import subprocess

import openpyxl

from reports.export.xlsx import write_xlsx
from worksheets.selectors import load_tree
from worksheets.services.edit import editing
from worksheets.services.fields import blank_record
from worksheets.snapshots import load_snapshot
from worksheets.tree import CHILD_TYPES, PARENTS

AWKWARD_TEXTS = [
    *["", "", "Leak", "Leak", "Wear", " ", "  padded  ", "two\nlines", "ends\n", "\n\nstarts", "tab\there"],
    *["=1+1", "+A1", "-5", "@SUM(A1)", "{=A1}", "'quoted", "007", "1/2", "2026-01-01", "TRUE", "#N/A"],
    *["• bullet", "a\n• b", "a\n  b", "Loss (S 7)", "a › b", "››", "<r>markup</r>", "a & <b>", "_x000D_"],
    *["https://example.com/", "Überhitzung", "密封泄漏", "누수 🔥", "Open", "Team FMEA key", "Revision"],
]
CUSTOM_COLUMNS = [
    {"key": f"on-{on}", "title": title, "on": on}
    for on, title in [
        ("item", "=Zone"),
        ("function", "Phase"),
        ("failure_mode", "Phase"),
        ("effect", "Remarks"),
        ("cause", "Hazard\nID"),
        ("action", "Cost"),
    ]
]
_OF_AN_ITEM = {
    "screening": "tolerable",
    "screening_reason": "A spare is at hand",
    "maintenance_strategy": "periodic",
    "maintenance_reason": "Required by the insurer",
    "failure_rate": "6.82",
    "rate_unit": "per_million_hours",
    "outside_boundary": True,
}
_OF_A_MODE = {"mode_ratio": "0.35", "effect_probability": "0.75", "severity_category": "II"}
_NOT_EXPORTED = {
    "id",
    "position",
    "version",
    "created_seq",
    "completed_by",
    "signed_ratings",
    "basis",
    "adoption",
}
_HEADER_NOT_EXPORTED = {"id", "project"}


def export(person, worksheet, layout="classic"):
    file = io.BytesIO()
    write_xlsx(load_snapshot(person.actor, worksheet.pk), file, layout=layout)
    return file.getvalue()


def open_workbook(content, **options):
    return openpyxl.load_workbook(io.BytesIO(content), **options)


class Form:
    """The FMEA sheet in openpyxl, addressed by column title and line number."""

    def __init__(self, content, sheet="FMEA", **options):
        self.workbook = open_workbook(content, **options)
        self.sheet = self.workbook[sheet]
        self.header = next(row[0].row for row in self.sheet.iter_rows() if row[-1].value == "Team FMEA key")

    @property
    def titles(self):
        return [cell.value for cell in self.sheet[self.header]]

    def cell(self, title, line):
        return self.sheet.cell(self.header + 1 + line, self.titles.index(title) + 1)

    def column(self, title):
        index = self.titles.index(title)
        return [row[index] for row in self.sheet.iter_rows(self.header + 1, values_only=True)]

    def insert_line(self, line, **texts):
        """As Excel does: merged cells below move down, and those that the line falls within grow."""
        row = self.header + 1 + line
        self._shift(row, 1, lambda: self.sheet.insert_rows(row))
        for title, text in texts.items():
            self.cell(title.replace("_", " "), line).value = text

    def delete_line(self, line):
        row = self.header + 1 + line
        self._shift(row, -1, lambda: self.sheet.delete_rows(row))

    def _shift(self, row, by, move):
        merges = [merge.bounds for merge in self.sheet.merged_cells.ranges if merge.max_row >= row]
        for left, top, right, bottom in merges:
            self.sheet.unmerge_cells(None, top, left, bottom, right)
        move()
        for left, top, right, bottom in merges:
            self.sheet.merge_cells(None, top + by * (top >= row + (by < 0)), left, bottom + by, right)

    def saved(self):
        file = io.BytesIO()
        self.workbook.save(file)
        return file.getvalue()


def saved_by_libreoffice(contents, folder, format="xlsx"):
    """Each workbook as LibreOffice Calc writes it after opening it."""
    paths = [folder / f"{number}.xlsx" for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    office = shutil.which("soffice") or shutil.which("libreoffice")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", format, "--outdir", folder / "saved", *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [(folder / "saved" / f"{path.stem}.{format}").read_bytes() for path in paths]


def outline(person, worksheet):
    """All that an export must keep, nested and free of ids, so that two worksheets can be compared."""
    tree = load_tree(person.actor, worksheet.pk)

    def describe(type_, record):
        blank, left_out = blank_record(type_), {*_NOT_EXPORTED, PARENTS[type_][0]}
        fields = {
            name: value for name, value in record.items() if name not in left_out and value != blank[name]
        }
        if fields.get("effects"):
            effects = [effect["id"] for effect in tree.children("effect", record["failure_mode"])]
            fields["effects"] = sorted(map(effects.index, fields["effects"]))
        for child_type in CHILD_TYPES[type_]:
            if children := tree.children(child_type, record["id"]):
                fields[f"{child_type}_list"] = [describe(child_type, child) for child in children]
        return fields

    header = {name: value for name, value in tree.header.items() if name not in _HEADER_NOT_EXPORTED}
    return {"header": header, "items": [describe("item", item) for item in tree.children("item", None)]}


def add_random(person, worksheet, seed, texts=AWKWARD_TEXTS):  # noqa: C901
    """Every kind of object, full of blanks, repeats and texts that look like something else."""
    chance = random.Random(seed)

    def text():
        return chance.choice(texts)

    def rating():
        return chance.choice([None, *range(1, 11)])

    def add(type_, protected=None, **fields):
        custom = {} if type_ == "control" else {f"on-{type_}": chance.choice(["", text()])}
        return edit.create(type_, fields | {"custom": custom}, protected=protected)["id"]

    def some(most=2):
        return range(chance.randint(0, most))

    def add_item(parent, depth):
        item = add(
            "item",
            parent=parent,
            name=text(),
            level=chance.choice(["", "part"]),
            part_number=text(),
            **chance.choice([{}, _OF_AN_ITEM]),
        )
        for _ in some():
            function = add("function", item=item, text=text(), requirement=chance.choice(["", text()]))
            for _ in some():
                add_mode(
                    add(
                        "failure_mode",
                        function=function,
                        text=text(),
                        category=text(),
                        classification=text(),
                        **chance.choice([{}, _OF_A_MODE]),
                    )
                )
        for _ in some() if depth < 3 else ():
            add_item(item, depth + 1)

    def add_mode(mode):
        levels = ["", "local", "end"]
        effects = [
            add("effect", failure_mode=mode, text=text(), severity=rating(), level=chance.choice(levels))
            for _ in some(3)
        ]
        for _ in some(3):
            narrowed = chance.choice([None, [effect for effect in effects if chance.random() < 0.5]])
            ratings = {"occurrence": rating(), "detection": rating()}
            cause = add("cause", failure_mode=mode, text=text(), effects=narrowed, remarks=text(), **ratings)
            for _ in some(3):
                kind = chance.choice(["prevention", "detection", "mode_detection"])
                add("control", cause=cause, text=text(), kind=kind, error_proofing=chance.random() < 0.3)
            for _ in some():
                add_action(cause)

    def add_action(cause):
        owner = chance.choice([{"owner": person.email}, {"owner_text": text()}])
        due = chance.choice([{"due": "2027-02-03"}, {"due_text": chance.choice(["", "Q3", "3/4"])}])
        done = {
            "status": "done",
            "taken": text(),
            "completed_at": f"2026-11-0{chance.randint(1, 9)}T08:30:00Z",
            "result_occurrence": rating(),
            "result_detection": rating(),
        }
        progress = chance.choice([{}, done, {"status": "not_implemented", "status_reason": text()}])
        aim = chance.choice(["", "prevent", "detect", "mitigate"])
        add("action", progress, cause=cause, text=text(), aim=aim, target_occurrence=rating(), **owner, **due)

    with editing(worksheet.pk, actor=person.actor) as edit:
        header = {name: text() for name in ("number", "subject", "revision", "core_team", "notes")}
        header |= {"scope": "Long\n" * chance.choice([0, 9]), "key_date": chance.choice([None, "2026-03-04"])}
        header |= {"kind": chance.choice(["design", "process"]), "rpn_threshold": chance.choice([None, 100])}
        header |= chance.choice([{}, {"has_criticality": True, "periodic_from": 7, "breakdown": "function"}])
        edit.update("worksheet", worksheet.pk, header | {"custom_columns": CUSTOM_COLUMNS})
        for _ in range(2):
            add_item(None, 1)
    return worksheet


def sheets_of(content):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))}
