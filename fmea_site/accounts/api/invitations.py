from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework import routers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts import invitations
from fmea_site.accounts.access import require_admin
from fmea_site.accounts.api.serializers import (
    AddressSerializer,
    InvitationSerializer,
    NewInvitationSerializer,
    issued_as_json,
)
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import refuse_unknown


class InvitationViewSet(ApiViewSet):
    """An open invitation. For the managers of its project, and for administrators."""

    serializer_class = InvitationSerializer
    shown_once = ("link",)

    def list(self, request: Request) -> Response:
        """Every open invitation. For administrators."""
        return self.listed(invitations.all_invitations(self.actor))

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return Response(InvitationSerializer(invitations.get_invitation(self.actor, pk)).data)

    @extend_schema(request=AddressSerializer, responses={201: NewInvitationSerializer})
    def create(self, request: Request) -> Response:
        """Invites someone to an account and no project. For administrators."""
        require_admin(self.actor)
        refuse_unknown(self.body, ["email"])
        issued = invitations.invite_user(actor=self.actor, email=self.body.get("email"))
        return Response(issued_as_json(issued), status=201, headers={"Cache-Control": "no-store"})

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Revokes it."""
        invitations.revoke_invitation(pk, actor=self.actor)
        return Response(status=204)


router = routers.SimpleRouter(use_regex_path=False)
router.register("invitations", InvitationViewSet, basename="invitation")
urlpatterns = router.urls
