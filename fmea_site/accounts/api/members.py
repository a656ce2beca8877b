from uuid import UUID

from django.db import transaction
from django.urls import path
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts import projects
from fmea_site.accounts.access import get_project
from fmea_site.accounts.api.serializers import (
    MemberSerializer,
    NewInvitationSerializer,
    NewMemberSerializer,
    issued_as_json,
)
from fmea_site.accounts.invitations import add_member
from fmea_site.accounts.models import Membership
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import refuse_unknown

MEMBER_OR_INVITATION = PolymorphicProxySerializer(
    "MemberOrInvitation", [MemberSerializer, NewInvitationSerializer], resource_type_field_name=None
)


def _answer(member: Membership, *, status: int = 200) -> Response:
    return tagged(MemberSerializer(member).data, member.version, status=status, varies=True)


class MemberViewSet(ApiViewSet):
    """A project's members. Managers change any; a member may set their own discipline, or leave."""

    serializer_class = MemberSerializer
    shown_once = ("link",)

    def list(self, request: Request, pk: UUID) -> Response:
        return self.listed(get_project(self.actor, pk).memberships.select_related("user"))

    @extend_schema(request=NewMemberSerializer, responses={201: MEMBER_OR_INVITATION})
    @transaction.atomic
    def create(self, request: Request, pk: UUID) -> Response:
        """An existing user is added at once. Anyone else is invited, and the answer then has `link`."""
        projects.lock_project(self.actor, pk)
        refuse_unknown(self.body, ["email", "role"])
        added = add_member(pk, actor=self.actor, email=self.body.get("email"), role=self.body.get("role"))
        if isinstance(added, Membership):
            return _answer(added, status=201)
        return Response(issued_as_json(added), status=201, headers={"Cache-Control": "no-store"})

    def retrieve(self, request: Request, pk: UUID, member_id: UUID) -> Response:
        return _answer(projects.get_member(self.actor, pk, member_id))

    @transaction.atomic
    def partial_update(self, request: Request, pk: UUID, member_id: UUID) -> Response:
        check_if_match(request, projects.lock_member(self.actor, pk, member_id).version)
        return _answer(projects.change_member(pk, member_id, self.body, actor=self.actor))

    @transaction.atomic
    def destroy(self, request: Request, pk: UUID, member_id: UUID) -> Response:
        check_if_match(request, projects.lock_member(self.actor, pk, member_id).version)
        projects.remove_member(pk, member_id, actor=self.actor)
        return Response(status=204)


_all = MemberViewSet.as_view({"get": "list", "post": "create"})
_one = MemberViewSet.as_view({"get": "retrieve", "patch": "partial_update", "delete": "destroy"})
urlpatterns = [
    path("projects/<uuid:pk>/members/", _all, name="project-members"),
    path("projects/<uuid:pk>/members/<uuid:member_id>/", _one, name="project-member"),
]
