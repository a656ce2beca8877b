from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, routers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.api.serializers import RoleChangeSerializer, UserSerializer
from fmea_site.accounts.models import User
from fmea_site.accounts.role_log import standing_changes
from fmea_site.accounts.users import change_user, lock_user, users_for
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet


class UserViewSet(mixins.ListModelMixin, ApiViewSet):
    """Every account. For administrators."""

    queryset = User.objects.none()
    serializer_class = UserSerializer

    def get_queryset(self) -> QuerySet[User]:
        return users_for(self.actor)

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return _answer(self.get_object())

    @transaction.atomic
    def partial_update(self, request: Request, pk: UUID) -> Response:
        """Deactivating ends the user's sessions and sockets, and revokes their tokens and invitations."""
        check_if_match(request, lock_user(self.actor, pk).version)
        return _answer(change_user(pk, self.body, actor=self.actor))

    @extend_schema(responses=RoleChangeSerializer(many=True), operation_id="users_role_changes_list")
    @action(detail=False, url_path="role-changes", serializer_class=RoleChangeSerializer)
    def role_changes(self, request: Request) -> Response:
        """The append-only log of accounts made, deactivated or given the administrator's role."""
        return self.listed(standing_changes(self.actor))


def _answer(user: User) -> Response:
    return tagged(UserSerializer(user).data, user.version, varies=True)


router = routers.SimpleRouter(use_regex_path=False)
router.register("users", UserViewSet, basename="user")
urlpatterns = router.urls
