from django.urls import path

from reports.views import analysis, organisation, overview, plans, reports

urlpatterns = [
    *plans.urlpatterns,
    path("worksheets/<uuid:worksheet_id>/analysis/", analysis.analysis, name="analysis"),
    path("worksheets/<uuid:worksheet_id>/reports/", reports.reports, name="reports"),
    path("projects/<uuid:project_id>/overview/", overview.overview, name="project-overview"),
    path("organisation/", organisation.organisation, name="organisation"),
]
