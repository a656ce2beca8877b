"""The Structure tab. Each of its pages shows a released revision instead when given `?revision=`."""

from django.urls import include, path

from worksheets.views.structure import block_diagram, breakdown, failure_net, screening

_pages = [
    path("", breakdown.breakdown, name="structure"),
    path("items/<uuid:item_id>/", breakdown.item, name="structure-item"),
    path("screening/", screening.screening, name="screening"),
    path("block-diagram/", block_diagram.block_diagram, name="block-diagram"),
    path("failure-net/", failure_net.failure_net, name="failure-net"),
    path("shared-effects/", failure_net.shared, name="shared-effects"),
]
urlpatterns = [path("worksheets/<uuid:worksheet_id>/structure/", include(_pages))]
