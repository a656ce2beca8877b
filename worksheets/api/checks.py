"""Review findings, and their waivers."""

from functools import partial
from typing import Any
from uuid import UUID

from django.core.cache import caches
from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.etags import already_has, tagged
from fmea_site.rest.pagination import MAX_LIMIT
from fmea_site.rest.views import ApiView
from fmea_site.values import clean_choice, clean_id, clean_integer
from worksheets.checks.findings import CHECKS
from worksheets.checks.outcome import STAGES, run_checks
from worksheets.selectors import get_worksheet
from worksheets.services import waivers
from worksheets.snapshots import Snapshot, load_snapshot
from worksheets.tree import Record

MAX_SHARED_LIMIT = 100
SHARED_SECONDS = 120

_id_or_null = partial(serializers.UUIDField, allow_null=True)


def _extent(**options: Any) -> serializers.DictField:
    return serializers.DictField(child=serializers.IntegerField(min_value=0), **options)


class WaiverSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField()
    name = serializers.CharField(help_text="Who waived it.")
    email = serializers.CharField()
    at = serializers.DateTimeField()
    message = serializers.CharField(help_text="What the finding said then.")
    extent = _extent(help_text="How bad it was then.")
    scale_set = serializers.UUIDField()
    scales = serializers.DictField(
        child=serializers.CharField(), required=False, help_text="By factor, a hash of its levels then."
    )


class FindingSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(help_text="Names this finding for as long as its object lasts.")
    code = serializers.ChoiceField(list(CHECKS))
    message = serializers.CharField()
    place = serializers.CharField(help_text="Its item, failure mode and cause, in words.")
    object_type = serializers.ChoiceField(["item", "function", "failure_mode", "effect", "cause", "action"])
    object_id = serializers.UUIDField()
    field = serializers.CharField(allow_blank=True, help_text="The field to mend, if there is one.")
    item_id = serializers.UUIDField()
    function_id = _id_or_null()
    failure_mode_id = _id_or_null()
    cause_id = _id_or_null()
    effect_id = _id_or_null()
    action_id = _id_or_null()
    extent = _extent(help_text="How bad it is. On each measure a higher number is worse.")
    waiver = WaiverSerializer(allow_null=True, help_text="On an open finding, a waiver that has lapsed.")


class CheckCountSerializer(serializers.Serializer[Any]):
    code = serializers.ChoiceField(list(CHECKS))
    title = serializers.CharField()
    open = serializers.IntegerField()
    waived = serializers.IntegerField()


class ProgressStageSerializer(serializers.Serializer[Any]):
    stage = serializers.ChoiceField(list(STAGES))
    title = serializers.CharField()
    done = serializers.IntegerField(help_text="The rows that have passed this stage.")
    total = serializers.IntegerField(help_text="The rows that must.")


class ChecksSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    findings = FindingSerializer(many=True, help_text="The open ones, by check and then in worksheet order.")
    waived = FindingSerializer(many=True)
    checks = CheckCountSerializer(many=True, help_text="Every check, whatever `code` and `limit` say.")
    progress = ProgressStageSerializer(many=True)


class NewWaiverSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(max_length=waivers.MAX_KEY, help_text="The finding's key.")
    reason = serializers.CharField(max_length=waivers.MAX_REASON)
    extent = _extent(required=False, help_text="The finding's, as you read it. If it has grown since: 409.")


@extend_schema(tags=["review"])
class ChecksView(ApiView):
    @extend_schema(
        summary="Run the review checks",
        parameters=[
            OpenApiParameter("code", enum=list(CHECKS), description="Only this check's findings."),
            OpenApiParameter(
                "limit",
                {"type": "integer", "minimum": 0, "maximum": MAX_LIMIT},
                description="The most findings of each check. By default, all.",
            ),
            OpenApiParameter("revision", UUID, description="Check this released revision, as of its day."),
        ],
        responses=ChecksSerializer,
    )
    def get(self, request: Request, pk: UUID) -> Response:
        worksheet, asked, today = get_worksheet(self.actor, pk), request.query_params, timezone.localdate()
        code = clean_choice(asked["code"], field="code", choices=list(CHECKS)) if "code" in asked else ""
        limit = (
            clean_integer(asked["limit"], field="limit", low=0, high=MAX_LIMIT) if "limit" in asked else None
        )
        if "revision" in asked:
            frozen = load_snapshot(self.actor, pk, clean_id(asked["revision"], field="revision"))
            return Response(_answer(frozen, code, limit))
        if already_has(request, f"{worksheet.seq}-{today}"):
            return tagged(None, f"{worksheet.seq}-{today}", status=304)

        def check() -> Record:
            return _answer(load_snapshot(self.actor, pk), code, limit)

        answer: Any
        if limit is not None and limit <= MAX_SHARED_LIMIT:
            # Every open editor asks the same after a change, so they share one run.
            key = f"checks:{worksheet.head_hash}:{today}:{code}:{limit}"
            answer = caches["process"].get_or_set(key, check, SHARED_SECONDS)
        else:
            answer = check()
        return tagged(answer, f"{answer['seq']}-{today}")


@extend_schema(tags=["review"])
class WaiversView(ApiView):
    @extend_schema(summary="Waive a finding", request=NewWaiverSerializer, responses={201: FindingSerializer})
    def post(self, request: Request, pk: UUID) -> Response:
        """The waiver lapses if the finding gets worse, or if the worksheet adopts other scales."""
        stated = {name: self.body.get(name) for name in ("key", "reason", "extent")}
        return Response(waivers.waive(pk, actor=self.actor, **stated), status=201)


@extend_schema(tags=["review"])
class WaiverView(ApiView):
    @extend_schema(summary="Withdraw a waiver", responses={204: None})
    def delete(self, request: Request, pk: UUID, key: str) -> Response:
        waivers.withdraw(pk, actor=self.actor, key=key)
        return Response(status=204)


def _answer(snapshot: Snapshot, code: str, limit: int | None) -> Record:
    day = timezone.localdate(snapshot.revision.signature.signed_at if snapshot.revision else None)
    outcome = run_checks(snapshot.tree, snapshot.rows, day)
    wanted = [check for check in outcome.checks if code in ("", check.code)]
    return {
        "seq": snapshot.seq,
        "findings": [finding.as_json() for check in wanted for finding in check.open[:limit]],
        "waived": [finding.as_json() for check in wanted for finding in check.waived[:limit]],
        "checks": [
            {"code": check.code, "title": check.title, "open": len(check.open), "waived": len(check.waived)}
            for check in outcome.checks
        ],
        "progress": [stage._asdict() for stage in outcome.progress],
    }


urlpatterns = [
    path("worksheets/<uuid:pk>/checks/", ChecksView.as_view(), name="worksheet-checks"),
    path("worksheets/<uuid:pk>/waivers/", WaiversView.as_view(), name="worksheet-waivers"),
    path("worksheets/<uuid:pk>/waivers/<str:key>/", WaiverView.as_view(), name="worksheet-waiver"),
]
