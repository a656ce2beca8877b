from rest_framework import routers

from worksheets.api.parts import PartViewSet


class ActionViewSet(PartViewSet):
    type = "action"


router = routers.SimpleRouter(use_regex_path=False)
router.register("actions", ActionViewSet, basename="action")
urlpatterns = router.urls
