from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.rest.views import ApiView
from fmea_site.values import SHORT_TEXT
from worksheets.api.serializers import Field, Shape, editable_fields_of, shape, title_of
from worksheets.selectors import get_worksheet
from worksheets.services.sync.document import NESTED, fields_of
from worksheets.services.sync.pruning import REASONS
from worksheets.services.sync.request import sync


@extend_schema_field({"$ref": "#/components/schemas/SyncItemRequest"})
class InnerItemField(serializers.DictField):
    pass


def _node_serializer(type_: str) -> Shape:
    fields: dict[str, Field] = {
        name: field for name, field in editable_fields_of(type_).items() if name in fields_of(type_)
    }
    fields["external_id"] = serializers.CharField(max_length=SHORT_TEXT)
    if type_ == "cause":
        meaning = "Null for all of the mode's effects, or the external ids of exactly those it leads to."
        fields["effects"] = serializers.ListField(
            child=serializers.CharField(), required=False, allow_null=True, help_text=meaning
        )
    for key, inner in NESTED[type_].items():
        child = InnerItemField() if inner == type_ else _node_serializer(inner)()
        fields[key] = serializers.ListField(child=child, required=False)
    return shape(f"Sync{title_of(type_)}", fields)


class SyncSerializer(serializers.Serializer[Any]):
    items = serializers.ListField(child=_node_serializer("item")())
    source = serializers.CharField(  # type: ignore[assignment]
        required=False, max_length=SHORT_TEXT, help_text="The sending tool's name. By default, your email."
    )
    base_seq = serializers.IntegerField(
        required=False,
        allow_null=True,
        min_value=0,
        help_text="The last answer's `next_base_seq`. What others have changed since is not overwritten.",
    )
    dry_run = serializers.BooleanField(
        default=False, help_text="Report what would happen, and store nothing."
    )
    delete_absent = serializers.BooleanField(
        default=False, help_text="Delete what this source made and this document lacks."
    )


class SyncObjectSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(list(NESTED))
    id = serializers.UUIDField(allow_null=True, help_text="Null if it does not exist.")
    external_id = serializers.CharField()


class SyncChangeSerializer(SyncObjectSerializer):
    op = serializers.ChoiceField(["create", "update", "delete"])
    fields = serializers.ListField(child=serializers.CharField(), help_text="Of an update.")  # type: ignore[assignment]


class SyncConflictSerializer(SyncObjectSerializer):
    path = serializers.CharField(allow_null=True, help_text="Where it is in the document.")
    field = serializers.CharField(allow_null=True, help_text="Null if one side deleted the object.")
    changed_by = serializers.CharField(allow_null=True)
    theirs = serializers.JSONField(allow_null=True)
    yours = serializers.JSONField(allow_null=True)


class SyncKeptSerializer(SyncObjectSerializer):
    reason = serializers.ChoiceField(
        list(REASONS), help_text=" ".join(f"`{name}`: {meaning}" for name, meaning in REASONS.items())
    )


class SyncOutcomeSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="The worksheet's last change.")
    next_base_seq = serializers.IntegerField(allow_null=True, help_text="Send it as `base_seq` next time.")
    source = serializers.CharField()  # type: ignore[assignment]
    dry_run = serializers.BooleanField()
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    deleted = serializers.IntegerField()
    conflicts = SyncConflictSerializer(many=True, help_text="What was left as others have it.")
    kept = SyncKeptSerializer(many=True, help_text="What `delete_absent` spared.")
    changes = SyncChangeSerializer(many=True)


class SyncView(ApiView):
    """Creates and updates a nested document's objects by `external_id`, all or nothing."""

    @extend_schema(request=SyncSerializer, responses=SyncOutcomeSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        get_worksheet(self.actor, pk, Role.EDITOR)
        if request.query_params:  # to overlook ?dry_run=true would be to write for real
            raise Invalid("Options go in the body.", field=min(request.query_params)[:100])
        return Response(sync(pk, self.body, actor=self.actor))


urlpatterns = [path("worksheets/<uuid:pk>/sync/", SyncView.as_view(), name="worksheet-sync")]
