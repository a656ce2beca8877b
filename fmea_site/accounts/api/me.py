from django.contrib.auth import update_session_auth_hash
from django.db import transaction
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.api.serializers import MeSerializer, PasswordChangeSerializer
from fmea_site.accounts.passwords import change_password
from fmea_site.accounts.users import change_own_account, lock_own_account
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiView


class MeView(ApiView):
    """Your own account."""

    serializer_class = MeSerializer

    def get(self, request: Request) -> Response:
        return tagged(MeSerializer(self.actor.user).data, self.actor.user.version)

    @transaction.atomic
    def patch(self, request: Request) -> Response:
        check_if_match(request, lock_own_account(self.actor).version)
        user = change_own_account(self.body, actor=self.actor)
        return tagged(MeSerializer(user).data, user.version)


class PasswordView(ApiView):
    @extend_schema(request=PasswordChangeSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Changes your password and signs out your other browsers. Tokens keep working."""
        change_password(
            actor=self.actor,
            password=self.body.get("password"),
            new_password=self.body.get("new_password"),
            keep_session=None if self.actor.token else request.session.session_key,
        )
        if not self.actor.token:
            update_session_auth_hash(request, self.actor.user)
        return Response(status=204)


urlpatterns = [
    path("me/", MeView.as_view(), name="me"),
    path("me/password/", PasswordView.as_view(), name="me-password"),
]
