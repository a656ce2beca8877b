from django.urls import include, path

api = [
    path("", include("fmea_site.rest.urls")),
    path("", include("fmea_site.accounts.api.urls")),
    path("", include("fmea_site.jobs.api")),
    path("", include("scales.api")),
    path("", include("worksheets.api.urls")),
    path("", include("reports.api.urls")),
]

urlpatterns = [
    path("", include("fmea_site.monitoring.views")),
    path("api/v1/", include((api, "api"))),
    path("", include("fmea_site.accounts.urls")),
    path("", include("scales.urls")),
    path("", include("worksheets.views.urls")),
    path("", include("reports.views.urls")),
]

handler404 = "fmea_site.error_pages.not_found"
handler500 = "fmea_site.error_pages.server_error"
