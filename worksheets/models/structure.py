"""Parts that say how items and failures hang together."""

from django.db import models

from worksheets.models.parts import Cause, Document, FailureMode, Item, Part
from worksheets.models.worksheet import short_text


class Attachment(Document):
    """A drawing, a specification, a failure history."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="attachments")


class Connection(Part):
    """A line in the block diagram."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="connections")
    to_item = models.ForeignKey(Item, models.CASCADE, related_name="+")
    kind = short_text("How they are joined (screw, snap fit, wire), or what flows between them.")
    flows = models.BooleanField(default=False, help_text="Something flows from `item` to `to_item`.")


class FailureLink(Part):
    """This cause is that failure mode, further down."""

    cause = models.ForeignKey(Cause, models.CASCADE, related_name="+")
    failure_mode = models.ForeignKey(FailureMode, models.CASCADE, related_name="+")
