from django.db.models import QuerySet
from django.urls import reverse
from rest_framework import mixins, routers, serializers
from rest_framework.response import Response

from fmea_site.accounts.access import projects_of
from fmea_site.jobs.models import Job
from fmea_site.rest.views import ApiViewSet


class JobSerializer(serializers.ModelSerializer[Job]):
    error = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = read_only_fields = ["id", "status", "progress", "step", "result", "error"]

    def get_error(self, job: Job) -> str | None:
        return job.error or None


class JobViewSet(mixins.RetrieveModelMixin, ApiViewSet):
    """The progress and result of an import or a report."""

    queryset = Job.objects.none()
    serializer_class = JobSerializer

    def get_queryset(self) -> QuerySet[Job]:
        return Job.objects.filter(project__in=projects_of(self.actor), user__isnull=False)


def accepted(job: Job) -> Response:
    """The answer to a request that started a job."""
    job.refresh_from_db()
    location = reverse("api:job-detail", args=[job.pk])
    return Response(JobSerializer(job).data, status=202, headers={"Location": location})


router = routers.SimpleRouter(use_regex_path=False)
router.register("jobs", JobViewSet)
urlpatterns = router.urls
