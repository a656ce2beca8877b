from worksheets.views import (
    actions,
    copying,
    editor,
    header,
    history,
    imports,
    projects,
    revisions,
    search,
    structure,
    webhooks,
)

urlpatterns = [
    *actions.urlpatterns,
    *copying.urlpatterns,
    *editor.urlpatterns,
    *header.urlpatterns,
    *history.urlpatterns,
    *imports.urlpatterns,
    *projects.urlpatterns,
    *revisions.urlpatterns,
    *search.urlpatterns,
    *structure.urlpatterns,
    *webhooks.urlpatterns,
]
