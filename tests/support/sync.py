"""Syncing a document, as another tool does."""

from worksheets.models import Action
from worksheets.services.edit import editing


class Plant:
    """A document of ten objects, with handles on its nodes."""

    def __init__(self, person, worksheet):
        self.person, self.url = person, f"worksheets/{worksheet.pk}/sync/"
        self.action = {"external_id": "A1", "text": "Fit a sensor"}
        self.cause = {
            "external_id": "C1",
            "text": "Wear",
            "occurrence": 6,
            "detection": 7,
            "effects": ["E1"],
            "controls": [{"external_id": "K1", "kind": "detection", "text": "Round"}],
            "actions": [self.action],
        }
        self.mode = {
            "external_id": "M1",
            "text": "Degraded",
            "effects": [
                {"external_id": "E1", "text": "Low flow", "severity": 4},
                {"external_id": "E2", "text": "Burst", "severity": 10},
            ],
            "causes": [self.cause],
        }
        self.function = {"external_id": "F1", "text": "Deliver air", "failure_modes": [self.mode]}
        self.compressor = {"external_id": "P2", "name": "Compressor", "functions": [self.function]}
        self.dryer = {"external_id": "P3", "name": "Dryer"}
        self.system = {"external_id": "P1", "name": "Air system", "children": [self.compressor, self.dryer]}
        self.items = [self.system]

    def send(self, **options):
        return self.person.api.post(self.url, {"items": self.items} | options)

    def sync(self, **options):
        response = self.send(**options)
        assert response.status_code == 200, response.content
        return response.json()


def counts(answer):
    return [answer[name] for name in ("created", "updated", "unchanged", "deleted")]


def url_of(route, model, external_id):
    return f"{route}/{model.objects.get(external_id=external_id).pk}/"


def set_status(person, worksheet, status):
    with editing(worksheet.pk, actor=person.actor) as edit:
        edit.update("action", Action.objects.get().pk, {}, protected={"status": status})
