"""Connections between items, and links between failures, one at a time."""

from rest_framework import routers

from worksheets.api.parts import PartViewSet


class ConnectionViewSet(PartViewSet):
    """A line in the block diagram: how two items are joined, or what flows from one to the other."""

    type = "connection"


class FailureLinkViewSet(PartViewSet):
    """This cause is that lower-level failure mode, which inherits the cause's severity."""

    type = "failure_link"


router = routers.SimpleRouter(use_regex_path=False)
router.register("connections", ConnectionViewSet, basename="connection")
router.register("failure-links", FailureLinkViewSet, basename="failure-link")
urlpatterns = router.urls
