"""Finding rounds. Each call both finds and authorises."""

from uuid import UUID

from django.db.models import QuerySet

from fmea_site.accounts.access import Actor
from fmea_site.errors import NotFound
from worksheets.models.rating import RatingRound
from worksheets.selectors import NO_SUCH_OBJECT, worksheets_of


def rounds_of(actor: Actor) -> QuerySet[RatingRound]:
    return RatingRound.objects.filter(worksheet__in=worksheets_of(actor)).select_related("facilitator")


def get_round(actor: Actor, round_id: UUID | str) -> RatingRound:
    found = rounds_of(actor).select_related("worksheet", "scale_set").filter(pk=round_id).first()
    if found is None:
        raise NotFound(NO_SUCH_OBJECT)
    return found
