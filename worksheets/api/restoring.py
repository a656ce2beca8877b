from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.rest.views import ApiView
from fmea_site.values import clean_boolean, clean_text
from worksheets.api.editor_serializers import UpdateSerializer
from worksheets.api.history import DifferenceSerializer
from worksheets.audit.comparison import Comparison
from worksheets.audit.history import scale_set_names
from worksheets.selectors import get_worksheet
from worksheets.services.restoring.draft import NOTES
from worksheets.services.restoring.request import MAX_OBJECTS, Wish, preview, restore

MAX_LISTED = 1000


class RestoreSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(
        required=False, allow_null=True, min_value=1, help_text="As it stood just after this change."
    )
    revision = serializers.UUIDField(required=False, allow_null=True, help_text="As it was released.")
    change = serializers.IntegerField(
        required=False, allow_null=True, min_value=2, help_text="Take back this one change, whoever made it."
    )
    objects = serializers.ListField(
        child=serializers.UUIDField(),
        required=False,
        allow_null=True,
        min_length=1,
        max_length=MAX_OBJECTS,
        help_text="Only these, each with all below it. Given alone: deleted objects, as they last stood.",
    )
    dry_run = serializers.BooleanField(
        default=False, help_text="Report what would happen, and store nothing."
    )
    fingerprint = serializers.CharField(
        required=False, allow_blank=True, help_text="A dry run's. If the outcome would now differ: 412."
    )


class RestoreNoteSerializer(serializers.Serializer[Any]):
    code = serializers.ChoiceField(list(NOTES))
    type = serializers.CharField()
    id = serializers.UUIDField()
    label = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    message = serializers.CharField()


class RestoreOutcomeSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="The worksheet's last change.")
    restored_in = serializers.IntegerField(
        allow_null=True, help_text="The change to undo. Null for a dry run, or if nothing had to change."
    )
    dry_run = serializers.BooleanField()
    fingerprint = serializers.CharField()
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    deleted = serializers.IntegerField()
    differences = DifferenceSerializer(many=True, help_text=f"The first {MAX_LISTED:,}, in worksheet order.")
    notes = RestoreNoteSerializer(
        many=True, help_text=f"What does not come back as it stood, and why. The first {MAX_LISTED:,}."
    )
    update = UpdateSerializer(allow_null=True)  # type: ignore[assignment]


class RestoreView(ApiView):
    """Brings back an earlier state as a new change. Only a manager may restore the whole worksheet."""

    @extend_schema(request=RestoreSerializer, responses=RestoreOutcomeSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        worksheet = get_worksheet(self.actor, pk, Role.EDITOR)
        # To overlook a misplaced dry_run, or a misspelt `objects`, would be to overwrite too much.
        if request.query_params:
            raise Invalid("Options go in the body.", field=min(request.query_params)[:100])
        known = RestoreSerializer().get_fields()
        if unknown := self.body.keys() - known:
            raise Invalid(f"A restore takes only: {', '.join(known)}.", field=min(unknown)[:100])
        wish = Wish.read(worksheet, self.body)
        dry_run = clean_boolean(self.body.get("dry_run", False), field="dry_run")
        fingerprint = clean_text(self.body.get("fingerprint", ""), field="fingerprint", limit=100)
        if dry_run:
            done = preview(pk, wish, actor=self.actor)
        else:
            done = restore(pk, wish, actor=self.actor, fingerprint=fingerprint)
        edit, draft = done.edit, done.draft
        return Response(
            {
                "seq": edit.worksheet.seq,
                "restored_in": edit.change and edit.change.seq,
                "dry_run": dry_run,
                "fingerprint": done.fingerprint,
                **done.counts,
                "differences": Comparison(draft.today, draft.tree, scale_set_names(worksheet))[:MAX_LISTED],
                "notes": draft.notes[:MAX_LISTED],
                "update": edit.update_for_editors,
            }
        )


urlpatterns = [path("worksheets/<uuid:pk>/restore/", RestoreView.as_view(), name="worksheet-restore")]
