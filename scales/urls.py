from django.urls import include, path

from scales import views

_of_project = [
    path("", views.scale_sets, name="scale-sets"),
    path("<uuid:scale_set_id>/", views.scale_set, name="scale-set"),
    path("<uuid:scale_set_id>/copy/", views.copy, name="scale-set-copy"),
    path("<uuid:scale_set_id>/edit/", views.edit, name="scale-set-edit"),
    path("<uuid:scale_set_id>/compare/", views.compare, name="scale-set-compare"),
    path("<uuid:scale_set_id>/delete/", views.delete, name="scale-set-delete"),
]
urlpatterns = [path("projects/<uuid:project_id>/scales/", include(_of_project))]
