"""Maintenance strategy, criticality, control plan and verification plan, for a worksheet of any kind."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import routers
from rest_framework.request import Request
from rest_framework.response import Response

from reports.api import plan_serializers as shapes
from reports.api.analysis import REVISION, VersionView
from reports.plans.controls import PlannedControl, controls_of, verifying_controls_of
from reports.plans.criticality import Analysis, ItemFigures
from reports.plans.maintenance import equipment_of, thresholds_of
from worksheets.api.parts import PartViewSet
from worksheets.tree import Record


class PlanViewSet(PartViewSet):
    """What the control plan or the verification plan adds to a control. A control has one at most."""

    type = "plan"


class MaintenanceView(VersionView):
    @extend_schema(parameters=[REVISION], responses=shapes.MaintenanceSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Each item with failure modes, by its highest RPN. To edit, PATCH its `maintenance_…` fields."""
        snapshot = self.snapshot(pk)
        thresholds = thresholds_of(snapshot.tree)
        entries = [
            {
                **_place(each.items),
                "rpn": each.worst.rpn,
                "strategy": each.strategy,
                "suggested": each.suggested,
                "overruled": bool(each.item["maintenance_strategy"]),
                **{name: each.item[f"maintenance_{name}"] for name in ("reason", "task", "interval")},
                "severity": each.severity,
                "top_severity": each.top_severity,
                "unrated": each.unrated,
            }
            for each in equipment_of(snapshot)
        ]
        return Response(
            {
                "seq": snapshot.seq,
                "condition_based_from_rpn": thresholds.condition_based,
                "periodic_from_rpn": thresholds.periodic,
                "entries": entries,
            }
        )


class CriticalityView(VersionView):
    @extend_schema(parameters=[REVISION], responses=shapes.CriticalitySerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Cm, Cr and the matrix of MIL-STD-1629A. The inputs are fields of items and failure modes."""
        snapshot = self.snapshot(pk)
        analysis = Analysis(snapshot)
        matrix = [
            {
                "severity_category": category,
                "criticality_from": _exact(band) if isinstance(band, Decimal) else None,
                "probability_level": band if isinstance(band, str) else None,
                "failure_mode_ids": [mode.id for mode in modes],
            }
            for band, by_category in analysis.matrix()
            for category, modes in by_category.items()
            if modes
        ]
        entries = [_criticality_entry(figures) for figures in analysis.items]
        return Response(
            {"seq": snapshot.seq, "entries": entries, "matrix": matrix, "unplaced": analysis.unplaced}
        )


class ControlPlanView(VersionView):
    @extend_schema(parameters=[REVISION], responses=shapes.ControlPlanSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Every control, with what the control plan adds to it through `plans/`."""
        snapshot = self.snapshot(pk)
        entries = [_plan_entry(each, shapes.CONTROL_PLAN_FIELDS) for each in controls_of(snapshot)]
        return Response({"seq": snapshot.seq, "entries": entries})


class VerificationPlanView(VersionView):
    @extend_schema(parameters=[REVISION], responses=shapes.VerificationPlanSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Every control that detects, with what the verification plan adds to it through `plans/`."""
        snapshot = self.snapshot(pk)
        entries = [_plan_entry(each, shapes.VERIFICATION_FIELDS) for each in verifying_controls_of(snapshot)]
        return Response({"seq": snapshot.seq, "entries": entries})


def _place(items: Sequence[Record]) -> dict[str, Any]:
    names = [item["name"] for item in items]
    return {"item": names[-1], "item_id": items[-1]["id"], "item_path": names}


def _exact(number: Decimal | None) -> str | None:
    return None if number is None else f"{number.normalize():f}"


def _criticality_entry(figures: ItemFigures) -> dict[str, Any]:
    return {
        **_place(figures.items),
        **{name: figures.items[-1][name] for name in shapes.ITEM_RATE_FIELDS},
        "mode_ratio_total": _exact(figures.ratio_total),
        "categories": [
            {"severity_category": category, "item_criticality": _exact(number), "complete": complete}
            for category, (number, complete) in figures.criticality.items()
        ],
        "failure_modes": [
            {
                "failure_mode": mode.failure_mode["text"],
                "failure_mode_id": mode.id,
                **{name: mode.failure_mode[name] for name in shapes.MODE_FIELDS},
                "mode_criticality": _exact(mode.number),
            }
            for mode in figures.modes
        ],
    }


def _plan_entry(each: PlannedControl, fields: Sequence[str]) -> dict[str, Any]:
    return {
        **_place(each.items),
        "requirement": each.function["requirement"],
        "failure_mode": each.failure_mode["text"],
        "classification": each.failure_mode["classification"],
        "cause": each.cause["text"],
        "control": each.control["text"],
        "kind": each.control["kind"],
        **{name: each.plan[name] for name in fields},
        **{
            f"{type_}_id": getattr(each, type_)["id"]
            for type_ in ("function", "failure_mode", "cause", "control", "plan")
        },
    }


router = routers.SimpleRouter(use_regex_path=False)
router.register("plans", PlanViewSet, basename="plan")

urlpatterns = [
    *router.urls,
    *(
        path(f"worksheets/<uuid:pk>/{name}/", view.as_view(), name=f"worksheet-{name}")
        for name, view in {
            "maintenance": MaintenanceView,
            "criticality": CriticalityView,
            "control-plan": ControlPlanView,
            "verification-plan": VerificationPlanView,
        }.items()
    ),
]
