from worksheets.views import actions, editor, header, history, imports, projects, revisions, webhooks

urlpatterns = [
    *actions.urlpatterns,
    *editor.urlpatterns,
    *header.urlpatterns,
    *history.urlpatterns,
    *imports.urlpatterns,
    *projects.urlpatterns,
    *revisions.urlpatterns,
    *webhooks.urlpatterns,
]
