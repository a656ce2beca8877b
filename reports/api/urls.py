from django.urls import path
from rest_framework import routers

from reports.api import analysis, organisation, plans, reports

router = routers.SimpleRouter(use_regex_path=False)
router.register("reports", reports.ReportViewSet)

urlpatterns = [
    *router.urls,
    *plans.urlpatterns,
    path(
        "worksheets/<uuid:pk>/reports/",
        reports.WorksheetReportViewSet.as_view({"get": "list", "post": "create"}),
        name="worksheet-reports",
    ),
    path("worksheets/<uuid:pk>/pareto/", analysis.ParetoView.as_view(), name="worksheet-pareto"),
    path("worksheets/<uuid:pk>/analysis/", analysis.AnalysisView.as_view(), name="worksheet-analysis"),
    path(
        "worksheets/<uuid:pk>/risk-history/",
        analysis.RiskHistoryView.as_view(),
        name="worksheet-risk-history",
    ),
    path(
        "projects/<uuid:pk>/overview/",
        analysis.OverviewViewSet.as_view({"get": "list"}),
        name="project-overview",
    ),
    path("organisation/", organisation.OrganisationView.as_view(), name="organisation"),
    path("organisation/logo/", organisation.LogoView.as_view(), name="organisation-logo"),
]
