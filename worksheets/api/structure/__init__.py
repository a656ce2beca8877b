from worksheets.api.structure import attachments, diagrams, links, outline, readings

urlpatterns = [
    *attachments.urlpatterns,
    *diagrams.urlpatterns,
    *links.urlpatterns,
    *outline.urlpatterns,
    *readings.urlpatterns,
]
