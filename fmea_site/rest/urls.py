from django.urls import path

from fmea_site.rest import reference

urlpatterns = [path("schema/", reference.schema, name="schema"), path("docs/", reference.docs, name="docs")]
