from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, routers, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_id
from scales import services
from scales.comparison import changed_levels, changed_properties
from scales.content import MAX_CRITERIA, RAREST
from scales.models import ScaleSet
from scales.risk import FACTORS, MAX_POINTS, MIN_POINTS
from scales.selectors import get_scale_set, latest_version_of, scale_sets_of


class ScaleSetLevelSerializer(serializers.Serializer[Any]):
    low = serializers.IntegerField(min_value=1, max_value=MAX_POINTS)
    high = serializers.IntegerField(
        min_value=1, max_value=MAX_POINTS, required=False, help_text="Default: `low`."
    )
    label = serializers.CharField(max_length=200)  # type: ignore[assignment]
    criteria = serializers.CharField(max_length=MAX_CRITERIA, allow_blank=True, required=False)
    one_in = serializers.IntegerField(
        min_value=1,
        max_value=RAREST,
        allow_null=True,
        required=False,
        help_text="Occurrence only: about one failure in this many.",
    )


class ScaleSetChangesSerializer(serializers.Serializer[Any]):
    """What is left out stays as it is, or is fitted to new `points`. Levels cover 1 to `points`."""

    name = serializers.CharField(max_length=200, required=False)
    points = serializers.IntegerField(min_value=MIN_POINTS, max_value=MAX_POINTS, required=False)
    top_severity = serializers.IntegerField(
        min_value=1, max_value=MAX_POINTS, required=False, allow_null=True
    )
    severity = ScaleSetLevelSerializer(many=True, required=False)
    occurrence = ScaleSetLevelSerializer(many=True, required=False)
    detection = ScaleSetLevelSerializer(many=True, required=False, allow_null=True)


class ScaleSetCopySerializer(ScaleSetChangesSerializer):
    project = serializers.UUIDField()


class NewScaleSetSerializer(ScaleSetCopySerializer):
    """Each list of levels covers 1 to `points`. With no `detection`, the risk number is S × O."""

    name = serializers.CharField(max_length=200)
    points = serializers.IntegerField(min_value=MIN_POINTS, max_value=MAX_POINTS)
    severity = ScaleSetLevelSerializer(many=True)
    occurrence = ScaleSetLevelSerializer(many=True)


class ScaleSetVersionSerializer(NewScaleSetSerializer):
    """One version of a set. It never changes."""

    id = serializers.UUIDField()
    project = serializers.UUIDField(source="project_id", allow_null=True, help_text="Null when built in.")
    family = serializers.UUIDField(help_text="The same for every version of one set.")
    version = serializers.IntegerField()
    superseded = serializers.BooleanField(help_text="There is a newer version.")
    top_severity = serializers.IntegerField(help_text="From this severity up, a row always needs a look.")
    detection = ScaleSetLevelSerializer(many=True, allow_null=True)
    created_by = serializers.CharField(source="created_by.email", allow_null=True)
    created_at = serializers.DateTimeField()


class LevelMeaningSerializer(serializers.Serializer[Any]):
    label = serializers.CharField()  # type: ignore[assignment]
    criteria = serializers.CharField(allow_blank=True)
    one_in = serializers.IntegerField(allow_null=True)


class LevelChangeSerializer(serializers.Serializer[Any]):
    """The ratings from `low` to `high` change meaning. Null stands for a set that has no such rating."""

    factor = serializers.ChoiceField(FACTORS)
    low = serializers.IntegerField()
    high = serializers.IntegerField()
    before = LevelMeaningSerializer(allow_null=True)
    after = LevelMeaningSerializer(allow_null=True)


class PropertyChangeSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    before = serializers.CharField()
    after = serializers.CharField()


class ScaleSetComparisonSerializer(serializers.Serializer[Any]):
    properties = PropertyChangeSerializer(many=True)
    levels = LevelChangeSerializer(many=True)


class ScaleSetFilters(filters.FilterSet):
    project = filters.UUIDFilter(method="usable_in", help_text="Its own sets, and the built-in ones.")
    family = filters.UUIDFilter()
    superseded = filters.BooleanFilter()

    def usable_in(self, scale_sets: QuerySet[ScaleSet], name: str, project_id: UUID) -> QuerySet[ScaleSet]:
        return scale_sets.filter(Q(project=None) | Q(project=project_id))


class ScaleSetViewSet(mixins.ListModelMixin, ApiViewSet):
    """The built-in scale sets and those of your projects, in every version."""

    queryset = ScaleSet.objects.none()
    serializer_class = ScaleSetVersionSerializer
    filterset_class = ScaleSetFilters

    def get_queryset(self) -> QuerySet[ScaleSet]:
        return self.queryset if getattr(self, "swagger_fake_view", False) else scale_sets_of(self.actor)

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return self._answer(pk, status=200)

    @extend_schema(request=NewScaleSetSerializer)
    def create(self, request: Request) -> Response:
        return self._answer(services.create_scale_set(actor=self.actor, **self._project_and_fields()).pk)

    @extend_schema(request=ScaleSetCopySerializer, responses={201: ScaleSetVersionSerializer})
    @action(detail=True, methods=["post"])
    def copy(self, request: Request, pk: UUID) -> Response:
        """Makes a new set in a project from this one, with any changes."""
        get_scale_set(self.actor, pk)
        return self._answer(services.copy_scale_set(pk, actor=self.actor, **self._project_and_fields()).pk)

    @extend_schema(request=ScaleSetChangesSerializer, responses={201: ScaleSetVersionSerializer})
    @action(detail=True, methods=["post"])
    @transaction.atomic
    def versions(self, request: Request, pk: UUID) -> Response:
        """Edits the set by making its next version, which a manager adopts as a worksheet's `scale_set`."""
        check_if_match(request, latest_version_of(services.lock_scale_set(self.actor, pk)).version)
        return self._answer(services.revise_scale_set(pk, actor=self.actor, fields=self.body).pk)

    @transaction.atomic
    def destroy(self, request: Request, pk: UUID) -> Response:
        """Deletes the set with all its versions. 409 while a worksheet or a rating round is on one."""
        newest = latest_version_of(services.delete_scale_set(pk, actor=self.actor))
        check_if_match(request, newest.version)
        return Response(status=204)

    @extend_schema(
        summary="Compare two scale sets",
        parameters=[OpenApiParameter("with", UUID, required=True, description="The set that is `before`.")],
        responses=ScaleSetComparisonSerializer,
    )
    @action(detail=True)
    def compare(self, request: Request, pk: UUID) -> Response:
        after = get_scale_set(self.actor, pk)
        before = get_scale_set(self.actor, clean_id(request.query_params.get("with"), field="with"))
        found = {"properties": changed_properties(before, after), "levels": changed_levels(before, after)}
        return Response(ScaleSetComparisonSerializer(found).data)

    def _project_and_fields(self) -> dict[str, Any]:
        fields = dict(self.body)
        return {"project_id": clean_id(fields.pop("project", None), field="project"), "fields": fields}

    def _answer(self, pk: UUID, *, status: int = 201) -> Response:
        scale_set = get_scale_set(self.actor, pk)
        return tagged(self.get_serializer(scale_set).data, scale_set.version, status=status, varies=True)


router = routers.SimpleRouter(use_regex_path=False)
router.register("scale-sets", ScaleSetViewSet, basename="scale-set")
urlpatterns = router.urls
