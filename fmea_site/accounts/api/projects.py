from uuid import UUID

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, routers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts import projects
from fmea_site.accounts.access import memberships_of, projects_of
from fmea_site.accounts.api import serializers
from fmea_site.accounts.invitations import project_invitations
from fmea_site.accounts.models import Project
from fmea_site.accounts.role_log import project_role_changes
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet


class ProjectViewSet(mixins.ListModelMixin, ApiViewSet):
    """The projects that you are a member of."""

    queryset = Project.objects.none()
    serializer_class = serializers.ProjectSerializer

    def get_queryset(self) -> QuerySet[Project]:
        role = memberships_of(self.actor).filter(project=OuterRef("pk")).values("role")
        return projects_of(self.actor).annotate(role=Subquery(role))

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return self._answer(pk)

    def create(self, request: Request) -> Response:
        """Any user may create one, and becomes its manager."""
        return self._answer(projects.create_project(self.body, actor=self.actor).pk, status=201)

    @transaction.atomic
    def partial_update(self, request: Request, pk: UUID) -> Response:
        check_if_match(request, projects.lock_project(self.actor, pk).version)
        return self._answer(projects.change_project(pk, self.body, actor=self.actor).pk)

    @extend_schema(responses=serializers.InvitationSerializer(many=True))
    @action(detail=True, serializer_class=serializers.InvitationSerializer)
    def invitations(self, request: Request, pk: UUID) -> Response:
        """Those still open. For managers."""
        return self.listed(project_invitations(self.actor, pk))

    @extend_schema(responses=serializers.RoleChangeSerializer(many=True))
    @action(detail=True, url_path="role-changes", serializer_class=serializers.RoleChangeSerializer)
    def role_changes(self, request: Request, pk: UUID) -> Response:
        """The append-only log of who joined, left or was given another role."""
        return self.listed(project_role_changes(self.actor, pk))

    def _answer(self, pk: UUID, *, status: int = 200) -> Response:
        project = get_object_or_404(self.get_queryset(), pk=pk)
        return tagged(self.get_serializer(project).data, project.version, status=status, varies=True)


class UnmanagedProjectViewSet(mixins.ListModelMixin, ApiViewSet):
    """Projects whose managers have all been deactivated. For administrators."""

    queryset = Project.objects.none()
    serializer_class = serializers.UnmanagedProjectSerializer

    def get_queryset(self) -> QuerySet[Project]:
        return projects.unmanaged_projects(self.actor)

    @extend_schema(request=serializers.AddressSerializer, responses=serializers.MemberSerializer)
    @action(detail=True, methods=["post"])
    def manager(self, request: Request, pk: UUID) -> Response:
        """Makes an existing user its manager."""
        member = projects.appoint_manager(pk, self.body.get("email"), actor=self.actor)
        return Response(serializers.MemberSerializer(member).data)


router = routers.SimpleRouter(use_regex_path=False)
router.register("projects", ProjectViewSet, basename="project")
router.register("unmanaged-projects", UnmanagedProjectViewSet, basename="unmanaged-project")
urlpatterns = router.urls
