from worksheets.api.structure import attachments, links

urlpatterns = [*attachments.urlpatterns, *links.urlpatterns]
