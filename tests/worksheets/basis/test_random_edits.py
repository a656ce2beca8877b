"""After any edits, each revised and achieved figure is what the rules allow, wherever it is shown."""

import csv
import io
import random
from collections import Counter
from contextlib import suppress
from itertools import count
from math import prod
from types import SimpleNamespace

import pytest

from fmea_site.errors import Refusal
from reports.edition import Edition
from reports.export.csv import write_csv
from reports.pdf.sections.worksheet import table
from tests.support.actions import adopt, try_to_confirm, try_to_sign
from tests.support.exports import Form, export
from tests.support.restoring import restore, try_to_restore
from worksheets.audit.verification import verify_all
from worksheets.models import Action, Cause, Effect, Worksheet
from worksheets.models.structure import FailureLink
from worksheets.rows import Risk
from worksheets.services.edit import editing
from worksheets.snapshots import load_snapshot

FACTORS = ("severity", "occurrence", "detection")
SCALE_SETS = [f"5ca1e000-0000-4000-8000-00000000000{number}" for number in (1, 2, 4)]
STEPS = 110


class Oracle:
    """The rules of docs/method.md, on the tables and its own memory of each decision. It shares no code."""

    def __init__(self, worksheet):
        self.worksheet = worksheet
        self.decisions = {}  # by action, the earliest completed first
        self.turns = count()

    def effects(self, cause):
        """By id, the severity of each that it leads to."""
        found = [
            (each.pk, each.severity) for each in Effect.objects.filter(failure_mode=cause.failure_mode_id)
        ]
        links = FailureLink.objects.filter(failure_mode=cause.failure_mode_id)
        found += [(link.pk, self.severity(link.cause)) for link in links]
        return {id_: rating for id_, rating in found if cause.effects is None or str(id_) in cause.effects}

    def severity(self, cause):
        return max(self.effects(cause).values(), default=0)

    def has_unseen_effect(self, decision):
        return any(
            rating > max(decision.effects.get(id_, 0), decision.result.get("severity", 10))
            for id_, rating in self.effects(Cause.objects.get(pk=decision.cause)).items()
        )

    def today(self, cause_id):
        """Each factor's rating, 0 if it has none, with the levels of its scale."""
        cause, scales = Cause.objects.get(pk=cause_id), Worksheet.objects.get(pk=self.worksheet.pk).scale_set
        ratings = self.severity(cause), cause.occurrence, cause.detection
        return {
            factor: (rating, getattr(scales, factor)) for factor, rating in zip(FACTORS, ratings, strict=True)
        }

    def decide(self, action_id, cause_id, status, result=None):
        earlier = self.decisions.get(action_id)
        result = earlier.result if result is None else result
        effects = self.effects(Cause.objects.get(pk=cause_id))
        self.decisions[action_id] = SimpleNamespace(
            cause=cause_id,
            status=status,
            result=result,
            seen=self.today(cause_id),
            effects=effects,
            turn=next(self.turns),
        )

    def judge(self, cause_id):
        today = self.today(cause_id)
        own = {factor: rating for factor, (rating, _) in today.items()}
        made = [each for each in self.decisions.values() if each.cause == cause_id]

        unseen = [each for each in made if self.has_unseen_effect(each)]

        def lapsed(decision):
            return {
                f for f, (rating, levels) in decision.seen.items() if own[f] > rating or today[f][1] != levels
            } | ({"severity"} if decision in unseen else set())

        latest = {factor: each for each in made for factor in each.result}
        signed = {factor: each for each in made if each.status == "closed" for factor in each.result}

        def unstated(results):
            holding = [each for each in results.values() if not lapsed(each)]
            last = max(holding, key=lambda each: each.turn, default=None)
            is_signed = last and last.status == "closed"
            return {factor: rating for factor, (rating, _) in last.seen.items()} if is_signed else own

        return SimpleNamespace(
            own=own,
            has_result=bool(latest),
            by_effect_alone=any(
                each in unseen and own["severity"] <= each.seen["severity"][0] for each in latest.values()
            ),
            expected=unstated(latest)
            | {f: each.result[f] for f, each in latest.items() if f not in lapsed(each)},
            achieved=unstated(signed) | {f: each.result[f] for f, each in signed.items() if not lapsed(each)},
            confirmed=bool(latest)
            and all(each.status == "closed" and not lapsed(each) for each in latest.values()),
            result_outdated=any(map(lapsed, latest.values())),
            decision_outdated=any(lapsed(each) for each in made if each.status == "dropped"),
        )


class Team:
    """Edits at random. What the product refuses, the oracle never hears of."""

    def __init__(self, editor, manager, worksheet, seed):
        self.editor, self.manager, self.worksheet = editor, manager, worksheet
        self.chance, self.oracle, self.done = random.Random(seed), Oracle(worksheet), Counter()
        self.causes, self.actions = {}, {}  # each one's parent
        with editing(worksheet.pk, actor=editor.actor) as edit:
            item = edit.create("item", {"name": "Pump", "external_id": "P"})["id"]
            function = edit.create("function", {"item": item, "external_id": "F"})["id"]
            self.modes = [
                edit.create("failure_mode", {"function": function, "external_id": name})["id"]
                for name in ("M0", "M1")
            ]
            for mode in (*self.modes, self.modes[1]):
                edit.create("effect", {"failure_mode": mode, "severity": self.chance.randint(2, 6)})
                ratings = {"occurrence": self.rating(), "detection": self.rating()}
                self.causes[edit.create("cause", {"failure_mode": mode} | ratings)["id"]] = mode

    def rating(self):
        return self.chance.randint(1, 10)

    def pick(self, ids):
        return self.chance.choice(list(ids))

    def effects_of(self, mode):
        return [
            str(pk)
            for pk in Effect.objects.filter(failure_mode=mode).order_by("pk").values_list("pk", flat=True)
        ]

    def decided(self, *statuses):
        return self.pick(id_ for id_, each in self.oracle.decisions.items() if each.status in statuses)

    def step(self):
        steps = [self.rate, self.rate, self.change_effects, self.narrow, self.link, self.rescale, self.undo]
        steps += [
            self.complete,
            self.complete,
            self.sign,
            self.sign,
            self.confirm,
            self.adopt,
            self.drop,
            self.reopen,
            self.take_back,
            self.delete_and_restore,
            self.sync,
            self.change_lesser_effect,
            self.change_lesser_effect,
        ]
        step = self.chance.choice(steps)
        with suppress(IndexError, Refusal):  # there is nothing to choose from, or it is refused
            self.done[step.__name__] += step() is not False

    def rate(self):
        self.editor.api.patch(f"causes/{self.pick(self.causes)}/", {self.pick(FACTORS[1:]): self.rating()})

    def change_effects(self):
        mode = self.pick(self.modes)
        first, *others = self.effects_of(mode)
        if len(others) > 1:
            self.editor.api.delete(f"effects/{self.pick(others)}/")
        elif self.chance.random() < 0.5:
            self.editor.api.patch(f"effects/{first}/", {"severity": self.rating()})
        else:
            self.editor.api.create("effects/", failure_mode=mode, severity=self.rating())

    def change_lesser_effect(self):
        """It leaves the row's severity as it is."""
        lowered = (
            each.cause
            for each in self.oracle.decisions.values()
            if each.result.get("severity", 10) < each.seen["severity"][0]
        )
        cause = Cause.objects.get(pk=self.pick(lowered))
        mode, severity = cause.failure_mode_id, self.oracle.severity(cause)
        lesser = Effect.objects.filter(failure_mode=mode, severity__lt=severity).order_by("pk").first()
        if lesser:
            self.editor.api.patch(
                f"effects/{lesser.pk}/", {"severity": self.chance.randint(lesser.severity, severity)}
            )
        else:
            self.editor.api.create("effects/", failure_mode=mode, severity=severity or 1)

    def narrow(self):
        cause = self.pick(self.causes)
        self.editor.api.patch(
            f"causes/{cause}/", {"effects": self.pick([None, self.effects_of(self.causes[cause])[:1]])}
        )

    def link(self):
        if link := FailureLink.objects.first():
            self.editor.api.delete(f"failure-links/{link.pk}/")
        else:
            self.editor.api.create(
                "failure-links/", cause=next(iter(self.causes)), failure_mode=self.modes[1]
            )

    def rescale(self):
        if self.chance.random() < 0.5:
            self.manager.api.patch(f"worksheets/{self.worksheet.pk}/", {"scale_set": self.pick(SCALE_SETS)})

    def undo(self):
        seq = Worksheet.objects.get(pk=self.worksheet.pk).seq - self.chance.randrange(2)
        return (
            self.editor.api.post(f"worksheets/{self.worksheet.pk}/undo/", {"seq": max(seq, 3)}).status_code
            == 200
        )

    def take_back(self):
        """Any earlier change of ratings, effects, links or scales."""
        plain = [
            change.seq
            for change in self.worksheet.changes.filter(seq__gt=2).order_by("seq")
            if {entry["type"] for entry in change.as_json()["entries"]}.isdisjoint({"action", "control"})
        ]
        response = try_to_restore(self.manager, self.worksheet, change=self.pick(plain))
        assert response.status_code in (200, 409), response.content
        return bool(response.json().get("restored_in"))

    def delete_and_restore(self):
        """A decision that was away while its row changed still rests on what was seen."""
        action = self.decided("dropped")
        assert self.editor.api.delete(f"actions/{action}/").status_code == 204
        self.rate()
        restore(self.manager, self.worksheet, objects=[action])  # or the editor's undo could delete it again

    def sync(self):
        """A source sends an effect of its own for one mode, and withdraws any other that it may."""
        effect = {"external_id": f"E{self.chance.randrange(2)}", "severity": self.rating()}
        mode = {"external_id": self.pick(("M0", "M1")), "effects": [effect]}
        items = [{"external_id": "P", "functions": [{"external_id": "F", "failure_modes": [mode]}]}]
        response = self.editor.api.post(
            f"worksheets/{self.worksheet.pk}/sync/", {"items": items, "delete_absent": True}
        )
        assert response.status_code == 200, response.content

    def new_action(self):
        cause = self.pick(self.causes)
        action = self.editor.api.create("actions/", cause=cause, text="Redesign")["id"]
        self.actions[action] = cause
        return action

    def complete(self):
        action = self.new_action()
        result = {factor: self.rating() for factor in self.chance.sample(FACTORS, self.chance.randint(1, 3))}
        if "severity" in result:
            result["severity"] = min(result["severity"], self.rating())
        body = {f"result_{factor}": rating for factor, rating in result.items()}
        body |= {"taken": f"Work {len(self.actions)}", "severity_reason": "A guard"}
        assert self.editor.api.post(f"actions/{action}/complete/", body).status_code == 200
        self.oracle.decide(action, self.actions[action], "done", result)

    def drop(self):
        action = self.new_action()
        assert (
            self.editor.api.post(f"actions/{action}/no-action-needed/", {"reason": "Rare"}).status_code == 200
        )
        self.oracle.decide(action, self.actions[action], "dropped", {})

    def sign(self):
        action = self.decided("done")
        assert try_to_sign(self.manager, action).status_code == 200
        self.oracle.decide(action, self.actions[action], "closed")

    def confirm(self):
        action = self.decided("closed", "dropped")
        if confirmed := try_to_confirm(self.manager, action).status_code == 200:
            self.oracle.decide(action, self.actions[action], self.oracle.decisions[action].status)
        return confirmed

    def adopt(self):
        action = self.decided("closed")
        cause = self.actions[action]
        before = self.oracle.today(cause)
        sound = [
            each
            for each in self.oracle.decisions.values()
            if each.cause == cause and each.status != "dropped" and not self.oracle.has_unseen_effect(each)
            if all(
                before[f][0] <= rating and before[f][1] == levels for f, (rating, levels) in each.seen.items()
            )
        ]
        adopted = adopt(self.editor, action).status_code == 201
        for factor, now in self.oracle.today(cause).items():
            if now != before[factor]:
                assert now[0] == self.oracle.decisions[action].result[factor]
                self.oracle.decisions[action].seen[factor] = now
                for each in sound:
                    each.seen[factor] = max(each.seen[factor], now, key=lambda pair: pair[0])
        return adopted

    def reopen(self):
        action = self.decided("done", "closed", "dropped")
        assert self.manager.api.post(f"actions/{action}/reopen/", {"reason": "Again"}).status_code == 200
        del self.oracle.decisions[action]


def rpn(ratings):
    return prod(ratings.values())


def check_risk(risk, verdict):
    assert risk["revised_rpn"] == (rpn(verdict.expected) if verdict.has_result else None)
    assert (risk["achieved_rpn"] or risk["rpn"]) == rpn(verdict.achieved)
    flags = [risk[name] for name in ("revised_confirmed", "result_outdated", "decision_outdated")]
    assert flags == [verdict.confirmed, verdict.result_outdated, verdict.decision_outdated]


def check_summaries(editor, worksheet, verdicts):
    def read(route):
        return editor.api.get(f"worksheets/{worksheet.pk}/{route}").json()

    for row in read("rows/")["results"]:
        check_risk(row, verdicts[row["id"]])
    totals = read("analysis/")["totals"]
    page = editor.browser.get(f"/worksheets/{worksheet.pk}/analysis/").context["totals"]
    for stage in ("achieved", "expected"):
        allowed = {id_: rpn(getattr(verdict, stage)) for id_, verdict in verdicts.items()}
        assert {
            bar["id"]: bar["rpn"] for bar in read(f"pareto/?by=cause&stage={stage}")["entries"]
        } == allowed
        assert totals[stage]["total"] == page[stage]["total"] == sum(allowed.values())
    (overview,) = editor.api.get(f"projects/{worksheet.project_id}/overview/").json()["results"]
    assert overview["high_priorities_after_actions"] == totals["achieved"]["priorities"]["H"]
    findings = read("checks/")["findings"]
    for code in ("result_outdated", "decision_outdated"):
        found = {finding["cause_id"] for finding in findings if finding["code"] == code}
        assert found == {id_ for id_, verdict in verdicts.items() if getattr(verdict, code)}
    marked = Action.objects.filter(outdated=True).exclude(status="open").values_list("pk", flat=True)
    assert set(map(str, marked)) == {
        each["action_id"] for each in findings if each["code"].endswith("_outdated")
    }


def check_exports(editor, worksheet, verdicts):
    snapshot, file = load_snapshot(editor.actor, worksheet.pk), io.BytesIO()
    allowed = [rpn(verdict.expected) for verdict in verdicts.values() if verdict.has_result]
    write_csv(snapshot, file)
    in_csv = {
        int(line["New RPN"])
        for line in csv.DictReader(io.StringIO(file.getvalue().decode()))
        if line["New RPN"]
    }
    assert in_csv == set(allowed)
    assert list(filter(None, Form(export(editor, worksheet), data_only=True).column("New RPN"))) == allowed
    _, rows = table(Edition(snapshot, {"layout": "classic", "paper": "a3"}))
    printed = {row.cells[-3].text for row in rows} - {""}
    assert printed == {
        f"{rpn(each.expected)}{'' if each.confirmed else '*'}"
        for each in verdicts.values()
        if each.has_result
    }


@pytest.mark.parametrize("seed", range(3))
def test_no_figure_is_other_than_the_rules_allow(editor, manager, worksheet, seed):
    team = Team(editor, manager, worksheet, seed)
    state = editor.api.get(f"worksheets/{worksheet.pk}/state/").json()
    outdated = by_effect_alone = 0

    for number in range(1, STEPS + 1):
        team.step()
        # As an open editor does: it keeps the risks that no update replaces.
        update = editor.api.get(f"worksheets/{worksheet.pk}/updates/?since={state['seq']}").json()
        if update.get("reload"):
            state = editor.api.get(f"worksheets/{worksheet.pk}/state/").json()
        else:
            state |= {"seq": update["seq"], "risks": state["risks"] | update["risks"]}
        verdicts = {cause: team.oracle.judge(cause) for cause in team.causes}
        for cause, verdict in verdicts.items():
            check_risk(dict(zip(Risk._fields, state["risks"][cause], strict=True)), verdict)
            outdated += verdict.result_outdated
            by_effect_alone += verdict.by_effect_alone
        if number % 22 == 0:
            check_summaries(editor, worksheet, verdicts)
            check_exports(editor, worksheet, verdicts)

    assert outdated > 10
    assert by_effect_alone
    taken = ("sign", "confirm", "undo", "reopen", "take_back", "delete_and_restore", "sync")
    assert all(team.done[step] for step in taken), team.done
    assert len(list(verify_all())) == 1
