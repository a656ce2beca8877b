"""Small worksheets for the review checks, and a rating round's steps as a script takes them."""

from datetime import date

from scales.risk import Scale
from worksheets.checks.outcome import run_checks
from worksheets.rows import build_rows
from worksheets.services.fields import blank_record
from worksheets.tree import PARENTS, Tree

TODAY = date(2027, 3, 10)


class Sheet:
    """One row that no check finds fault with, in memory. An object's id is its type, unless one is given."""

    def __init__(self, scale=None, **header):
        self.tree = Tree(blank_record("worksheet") | header, scale or Scale())
        self.add("item", name="Pump", parent=None)
        self.add("function", text="Move water")
        self.add("failure_mode", text="Leaks")
        self.add("effect", text="Wet floor", severity=2)
        self.add("cause", text="Worn seal", occurrence=2, detection=self.tree.scale.points)

    def add(self, type_, id=None, **fields):
        field, parent_type = PARENTS[type_]
        place = {"id": id or type_, field: parent_type, "created_seq": 1}
        position = f"{len(self.tree.records[type_]):03}"
        self.tree.put(type_, blank_record(type_) | place | {"position": position} | fields)
        return self

    def set(self, type_, id=None, **fields):
        self.tree.put(type_, self.tree.get(type_, id or type_) | fields)
        return self

    def remove(self, type_, id=None):
        self.tree.remove(type_, id or type_)
        return self

    def rate(self, severity, occurrence, detection):
        return self.set("effect", severity=severity).set("cause", occurrence=occurrence, detection=detection)

    def act(self, id=None, **fields):
        planned = {"text": "Fit a new seal", "owner": "editor@example.com", "due": TODAY.isoformat()}
        return self.add("action", id, **planned | fields)

    def add_lower_mode(self):
        """A second failure mode, which the first one's cause is linked to."""
        self.add("failure_mode", "lower", text="Seal hardens")
        self.add("cause", "lower cause", failure_mode="lower", text="Heat", occurrence=1, detection=10)
        return self.add("failure_link", failure_mode="lower")

    @property
    def outcome(self):
        return run_checks(self.tree, build_rows(self.tree), TODAY)

    @property
    def found(self):
        return [(finding.code, finding.subject["id"]) for finding in self.outcome.open]


def checks_of(person, worksheet, query=""):
    response = person.api.get(f"worksheets/{worksheet.pk}/checks/?{query}")
    assert response.status_code == 200, response.content
    return response.json()


def finding_of(person, worksheet, code):
    (finding,) = checks_of(person, worksheet, f"code={code}")["findings"]
    return finding


def waive(person, worksheet, code, reason="The vessel has a certified relief valve"):
    key = finding_of(person, worksheet, code)["key"]
    return person.api.create(f"worksheets/{worksheet.pk}/waivers/", key=key, reason=reason)


class Round:
    def __init__(self, facilitator, worksheet, rows, **fields):
        self.facilitator = facilitator
        self.opened = facilitator.api.create(
            "rating-rounds/", worksheet=str(worksheet.pk), rows=rows, **fields
        )
        self.url = f"rating-rounds/{self.opened['id']}/"
        self.page = f"/{self.url}"

    def try_to(self, person, step, **body):
        return person.api.post(f"{self.url}{step}/", body)

    def take(self, step, person=None, **body):
        response = self.try_to(person or self.facilitator, step, **body)
        assert response.status_code == 200, response.content
        return response.json()

    def vote(self, person, row, *ratings):
        stated = dict(zip(("severity", "occurrence", "detection"), ratings, strict=False))
        return self.take("ballot", person, votes=[{"row": row, **stated}])["votes"]

    def results(self):
        return self.facilitator.api.get(f"{self.url}results/").json()
