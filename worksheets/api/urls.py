from rest_framework import routers

from worksheets.api import (
    actions,
    checks,
    comments,
    copying,
    editor,
    examples,
    history,
    imports,
    notifications,
    parts,
    rating_rounds,
    restoring,
    revisions,
    saved_view,
    scale_preview,
    search,
    structure,
    sync,
    webhooks,
    worksheets,
)

router = routers.SimpleRouter(use_regex_path=False)
router.register("worksheets", worksheets.WorksheetViewSet, basename="worksheet")
router.register("items", parts.ItemViewSet, basename="item")
router.register("functions", parts.FunctionViewSet, basename="function")
router.register("failure-modes", parts.FailureModeViewSet, basename="failure-mode")
router.register("effects", parts.EffectViewSet, basename="effect")
router.register("causes", parts.CauseViewSet, basename="cause")
router.register("controls", parts.ControlViewSet, basename="control")

urlpatterns = [
    *router.urls,
    *actions.urlpatterns,
    *scale_preview.urlpatterns,
    *checks.urlpatterns,
    *comments.urlpatterns,
    *copying.urlpatterns,
    *editor.urlpatterns,
    *examples.urlpatterns,
    *history.urlpatterns,
    *imports.urlpatterns,
    *notifications.urlpatterns,
    *rating_rounds.urlpatterns,
    *restoring.urlpatterns,
    *revisions.urlpatterns,
    *saved_view.urlpatterns,
    *search.urlpatterns,
    *structure.urlpatterns,
    *sync.urlpatterns,
    *webhooks.urlpatterns,
]
