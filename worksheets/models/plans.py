from django.db import models

from worksheets.models.parts import Control, Part, choice
from worksheets.models.worksheet import long_text, short_text


class Outcome(models.TextChoices):
    PASSED = "passed"
    FAILED = "failed"


class Plan(Part):
    """What the control plan or the verification plan adds to a control. Most controls have none."""

    control = models.ForeignKey(Control, models.CASCADE, related_name="+")

    machine = short_text("The machine or tool.")
    product_characteristic = long_text()
    process_characteristic = long_text()
    specification = long_text()
    measurement_technique = long_text()
    sample_size = short_text()
    frequency = short_text()
    reaction_plan = long_text()

    acceptance_criterion = long_text()
    responsible = short_text("Who runs the test.")
    date = models.DateField(null=True, blank=True)
    outcome = choice(Outcome)
    result = long_text()
