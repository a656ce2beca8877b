from datetime import UTC, datetime
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, routers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import ApiToken
from fmea_site.accounts.tokens import issue_token, revoke_token, tokens_of
from fmea_site.errors import Invalid
from fmea_site.rest.views import ApiViewSet

LATEST_EXPIRY = datetime(9000, 1, 1, tzinfo=UTC)  # later ones overflow in some time zones


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    project = serializers.UUIDField(
        source="project_id", required=False, allow_null=True, help_text="The one project that it reaches."
    )

    class Meta:
        model = ApiToken
        fields = ["id", "name", "read_only", "project", "created_at", "expires_at"]

    def validate_expires_at(self, moment: datetime | None) -> datetime | None:
        return moment and min(moment, LATEST_EXPIRY)


class NewTokenSerializer(TokenSerializer):
    secret = serializers.CharField(
        read_only=True, allow_null=True, help_text="Shown this once. Null in a replayed answer."
    )

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "secret"]


class TokenViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ApiViewSet):
    """Your own API tokens."""

    queryset = ApiToken.objects.none()
    serializer_class = TokenSerializer
    shown_once = ("secret",)

    def get_queryset(self) -> QuerySet[ApiToken]:
        return tokens_of(self.actor)

    @extend_schema(responses={201: NewTokenSerializer})
    def create(self, request: Request) -> Response:
        """A token made with a token reaches no further and lasts no longer than its maker."""
        if unknown := self.body.keys() - TokenSerializer.Meta.fields:  # a misspelt limit would be no limit
            raise Invalid("There is no such field on a token.", field=min(unknown)[:100])
        wanted: Any = TokenSerializer(data=self.body)
        wanted.is_valid(raise_exception=True)
        token, secret = issue_token(actor=self.actor, **wanted.validated_data)
        answer = {**TokenSerializer(token).data, "secret": secret}
        return Response(answer, status=201, headers={"Cache-Control": "no-store"})

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Revokes it at once."""
        revoke_token(pk, actor=self.actor)
        return Response(status=204)


router = routers.SimpleRouter(use_regex_path=False)
router.register("tokens", TokenViewSet, basename="token")
urlpatterns = router.urls
