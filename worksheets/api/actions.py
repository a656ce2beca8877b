"""Actions and their steps."""

from collections.abc import Sequence
from functools import partial
from typing import Any
from uuid import UUID

from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework import routers, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.identity import PROOF
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid, NotFound, Refusal
from fmea_site.rest.etags import tagged
from fmea_site.values import clean_id, clean_list, clean_object, clean_text
from scales.risk import FACTORS, MAX_POINTS
from worksheets.action_lists import load_reviews
from worksheets.api import evidence, signatures
from worksheets.api.feed_serializers import NoticeSerializer
from worksheets.api.parts import PartViewSet
from worksheets.api.serializers import answer_serializer, shape
from worksheets.models.parts import ActionStatus, ControlKind
from worksheets.reviews import etag_of, seen_of
from worksheets.selectors import NO_SUCH_OBJECT, get_worksheet, worksheet_id_of
from worksheets.services import actions
from worksheets.services.sign_off import MAX_TOGETHER, confirm, sign_off
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record

ACTION = answer_serializer("action")
REASON = shape("Reason", {"reason": serializers.CharField()})
RESULT = shape(
    "ActionResult",
    {
        "taken": serializers.CharField(help_text="What was done."),
        **{
            f"result_{factor}": serializers.IntegerField(
                min_value=1, max_value=MAX_POINTS, required=False, allow_null=True
            )
            for factor in FACTORS
        },
        "severity_reason": serializers.CharField(
            required=False, allow_blank=True, help_text="Needed where severity falls."
        ),
    },
)
SIGNING = shape(
    "SignOff",
    {
        "password": serializers.CharField(help_text=PROOF),
        "comment": serializers.CharField(required=False, allow_blank=True),
    },
)
_SEVERITY_REASON = (
    "Needed where the result lowers today's severity and gives no reason. "
    "It replaces the reason of a severity that is outdated."
)
SIGNING_ONE = shape(
    "SignOne",
    {"severity_reason": serializers.CharField(required=False, allow_blank=True, help_text=_SEVERITY_REASON)},
    base=SIGNING,
)
CONFIRMING = shape(
    "Confirm",
    {
        "at_todays_severity": serializers.BooleanField(
            required=False, help_text="A result that did not lower severity takes today's, and keeps O and D."
        )
    },
    base=SIGNING_ONE,
)
READ_ACTION = shape(
    "ReadAction",
    {
        "id": serializers.UUIDField(),
        "etag": serializers.CharField(),
        "severity_reason": serializers.CharField(
            required=False, allow_blank=True, help_text=_SEVERITY_REASON
        ),
    },
)
_signs_one = partial(
    extend_schema,
    parameters=[OpenApiParameter("If-Match", str, "header", True, "The ETag of the action as you read it.")],
    responses={200: ACTION, 428: OpenApiResponse(description="If-Match is missing.")},
)
NEW_CONTROL = shape(
    "ControlFromAction",
    {
        "kind": serializers.ChoiceField(ControlKind.choices, required=False),
        "text": serializers.CharField(required=False, help_text="By default, what was done."),
        "error_proofing": serializers.BooleanField(required=False),
        "adopt_ratings": serializers.BooleanField(
            required=False, help_text="The cause takes the result's ratings too."
        ),
    },
)
REVIEW = shape(
    "ActionReview",
    {
        "seen": serializers.DictField(help_text="Exactly what a signature would cover."),
        "needs_another_look": serializers.BooleanField(
            help_text="A rating or scale differs from what was decided on."
        ),
        "notice": NoticeSerializer(allow_null=True),
        "after": serializers.DictField(allow_null=True, help_text="Its result, as far as it counts today."),
    },
)


class PreconditionRequired(Refusal):
    status = 428
    code = "precondition_required"


class ActionViewSet(PartViewSet):
    """What will be done about a cause. Its ETag covers all that a signature would."""

    type = "action"

    def etag(self, tree: StoredTree, record: Record) -> object:
        return etag_of(seen_of(tree, tree.worksheet.scale_set, record))

    @extend_schema(responses=REVIEW)
    @action(detail=True)
    def review(self, request: Request, pk: UUID) -> Response:
        """The failure, ratings and evidence that a signer should read. Its ETag is good for signing."""
        for review in load_reviews(self.get_queryset().filter(pk=pk)):
            answer = {
                name: getattr(review, name) for name in ("seen", "needs_another_look", "notice", "after")
            }
            return tagged(answer, review.etag)
        raise NotFound(NO_SUCH_OBJECT)

    @extend_schema(request=None, responses=ACTION)
    @action(detail=True, methods=["post"])
    def start(self, request: Request, pk: UUID) -> Response:
        """Marks it as in progress."""
        return _answer(actions.start(pk, **self._authorised(pk)))

    @extend_schema(request=RESULT, responses=ACTION)
    @action(detail=True, methods=["post"])
    def complete(self, request: Request, pk: UUID) -> Response:
        """Records what was done and the result, which is provisional until it is signed off."""
        caller = self._authorised(pk)
        return _answer(actions.complete(pk, fields=self.body, **caller))

    @extend_schema(request=REASON, responses=ACTION)
    @action(detail=True, methods=["post"], url_path="send-back")
    def send_back(self, request: Request, pk: UUID) -> Response:
        """A manager declines to sign. The result is cleared."""
        caller = self._authorised(pk, Role.MANAGER)
        return _answer(actions.send_back(pk, reason=self.body.get("reason"), **caller))

    @extend_schema(request=REASON, responses=ACTION)
    @action(detail=True, methods=["post"])
    def reopen(self, request: Request, pk: UUID) -> Response:
        """Reopening a closed action takes a manager, and voids its signature. An editor reopens any other."""
        caller = self._authorised(pk)
        return _answer(actions.reopen(pk, reason=self.body.get("reason"), **caller))

    @extend_schema(request=REASON, responses=ACTION)
    @action(detail=True, methods=["post"], url_path="not-implemented")
    def not_implemented(self, request: Request, pk: UUID) -> Response:
        """Records why it will not be carried out."""
        return self._drop(pk, ActionStatus.NOT_IMPLEMENTED)

    @extend_schema(request=REASON, responses=ACTION)
    @action(detail=True, methods=["post"], url_path="no-action-needed")
    def no_action_needed(self, request: Request, pk: UUID) -> Response:
        """Records why the risk is accepted as it is."""
        return self._drop(pk, ActionStatus.NO_ACTION_NEEDED)

    @extend_schema(request=NEW_CONTROL, responses={201: answer_serializer("control")})
    @action(detail=True, methods=["post"], url_path="make-control")
    def make_control(self, request: Request, pk: UUID) -> Response:
        """Adds a closed action to its cause's current controls, and adopts its result if asked to."""
        caller = self._authorised(pk)
        control = actions.make_control(pk, fields=self.body, **caller)
        return tagged(control, control["version"], status=201)

    @_signs_one(request=SIGNING_ONE)
    @action(detail=True, methods=["post"], url_path="sign-off")
    def sign_off(self, request: Request, pk: UUID) -> Response:
        """Signs a completed action, which closes and locks it."""
        etag = self._signers_etag(pk)
        return _answer(self._sign({str(pk): etag}, {str(pk): self.body.get("severity_reason")})[0])

    @_signs_one(request=CONFIRMING)
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: UUID) -> Response:
        """Signs that an outdated result or decision holds for the row as it is today."""
        etag = self._signers_etag(pk)
        names = ("password", "comment", "severity_reason", "at_todays_severity")
        stated: dict[str, Any] = {name: self.body.get(name) for name in names}
        return _answer(confirm(pk, actor=self.actor, etag=etag, **stated))

    @extend_schema(
        operation_id="actions_sign_off_together",
        request=shape("SignOffTogether", {"actions": READ_ACTION(many=True)}, base=SIGNING),
        responses=shape("SignedActions", {"actions": ACTION(many=True)}),
    )
    @action(detail=False, methods=["post"], url_path="sign-off", url_name="sign-off-together")
    def sign_off_together(self, request: Request) -> Response:
        """Signs several with one password, all or none."""
        etags: dict[str, str] = {}
        reasons: dict[str, Any] = {}
        listed = clean_list(self.body.get("actions"), field="actions", limit=MAX_TOGETHER)
        for index, read in enumerate(listed):
            path = f"actions[{index}]"
            action_id = clean_id(clean_object(read, field=path).get("id"), field=f"{path}.id")
            if action_id in etags:
                raise Invalid("Is listed twice.", field=f"{path}.id")
            etags[action_id] = _bare(clean_text(read.get("etag"), field=f"{path}.etag", required=True))
            reasons[action_id] = read.get("severity_reason")
        return Response({"actions": [_answer(outcome).data for outcome in self._sign(etags, reasons)]})

    def _authorised(self, pk: UUID, role: Role = Role.EDITOR) -> dict[str, Any]:
        """The arguments that every step takes. Call it before reading the body."""
        get_worksheet(self.actor, worksheet_id_of(self.actor, "action", pk), role)
        etag = _bare(self.request.headers.get("If-Match", "*"))
        return {"actor": self.actor, "etag": None if etag == "*" else etag}

    def _signers_etag(self, pk: UUID) -> str:
        etag: str | None = self._authorised(pk, Role.MANAGER)["etag"]
        if etag is None:
            raise PreconditionRequired("Send the ETag of the action as you read it.", field="If-Match")
        return etag

    def _drop(self, pk: UUID, status: ActionStatus) -> Response:
        caller = self._authorised(pk)
        return _answer(actions.drop(pk, status=status, reason=self.body.get("reason"), **caller))

    def _sign(self, etags: dict[str, str], reasons: dict[str, Any]) -> Sequence[actions.Outcome]:
        password, comment = self.body.get("password"), self.body.get("comment")
        return sign_off(etags, actor=self.actor, password=password, comment=comment, severity_reasons=reasons)


def _bare(etag: str) -> str:
    return etag.strip().removeprefix("W/").strip('"')


def _answer(outcome: actions.Outcome) -> Response:
    return tagged(outcome.action | {"worksheet": outcome.worksheet_id}, outcome.etag)


router = routers.SimpleRouter(use_regex_path=False)
router.register("actions", ActionViewSet, basename="action")
urlpatterns = [*router.urls, *evidence.urlpatterns, *signatures.urlpatterns]
