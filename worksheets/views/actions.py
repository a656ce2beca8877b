from django.urls import path

from worksheets.views import action_lists, action_page, my_work, sign_off

urlpatterns = [
    path("", my_work.home, name="home"),
    *(path(f"my-work/{name}/", my_work.whole_list, {"name": name}, name=name) for name in my_work.LISTS),
    path("notifications/", my_work.notifications, name="notifications"),
    path("notifications/<uuid:notification_id>/", my_work.open_notification, name="notification"),
    path("projects/<uuid:project_id>/actions/", action_lists.project_actions, name="project-actions"),
    path("worksheets/<uuid:worksheet_id>/actions/", action_lists.worksheet_actions, name="worksheet-actions"),
    path("worksheets/<uuid:worksheet_id>/signatures/", sign_off.signatures, name="signatures"),
    path("signatures/<uuid:signature_id>/", sign_off.signature, name="signature"),
    path("sign-off/", sign_off.queue, name="sign-off"),
    path("actions/<uuid:action_id>/", action_page.action, name="action"),
    path("actions/<uuid:action_id>/<slug:step>/", action_page.take_step, name="action-step"),
]
