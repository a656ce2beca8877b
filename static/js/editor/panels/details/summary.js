// What stands above every section: which row this is, and its risk.
import { element } from "../../../dom.js";
import { lineage } from "../../data/rows.js";
import { priorityMark } from "../../widgets.js";
import { labelOf } from "../../wording.js";

/** @import {Store} from "../../data/store.js" */
/** @import {Row} from "../../data/tree.js" */

/**
 * @param {Store} store
 * @param {Row} row
 */
export function summaryOf(store, row) {
  const path = lineage(store.tree, row.item.id).map((item) => labelOf(item, 40));
  const heading = [
    element("p", { class: "muted" }, path.join(" › ")),
    element("h2", {}, labelOf(row.failure_mode ?? row.function ?? row.item, 120)),
  ];
  if (!row.failure_mode) return heading;
  if (store.riskInDoubt(row.id))
    return [
      ...heading,
      element("p", { class: "risk-line muted" }, "The risk is worked out once your edit is saved."),
    ];

  const { detection, risk_title: riskTitle } = store.scaleSet;
  const risk = store.risk(row.id);
  /** @param {"" | "revised_"} stage */
  const figures = (stage) => [
    figure("S", risk?.[`${stage}severity`], !stage && risk?.top_severity),
    figure("O", risk?.[`${stage}occurrence`]),
    detection && figure("D", risk?.[`${stage}detection`]),
    figure(riskTitle, risk?.[`${stage}rpn`]),
    priorityMark(risk?.[`${stage}action_priority`]),
  ];
  /** @param {string} text */
  const note = (text) => element("span", { class: "badge" }, text);
  const lines = [element("p", { class: "risk-line" }, figures(""), !risk?.rpn && note("Unrated"))];
  if (risk?.revised_severity || risk?.revised_occurrence || risk?.revised_detection) {
    const unconfirmed = risk.result_outdated ? "Revised, outdated" : "Revised, provisional";
    const standing = note(risk.revised_confirmed ? "Revised, confirmed" : unconfirmed);
    lines.push(element("p", { class: "risk-line" }, figures("revised_"), standing));
  }
  if (risk?.severity_without_cause) {
    const severity = figure(
      "S",
      risk.severity_without_cause,
      risk.severity_without_cause >= store.scaleSet.top_severity,
    );
    lines.push(element("p", { class: "risk-line" }, severity, note("Effect that no cause leads to")));
  }
  return [...heading, ...lines];
}

/**
 * @param {string} title
 * @param {number | null | undefined} value
 * @param {boolean} [isTop]
 */
function figure(title, value, isTop) {
  return element(
    "span",
    { class: "muted" },
    `${title} `,
    element("b", { class: isTop && "top-severity" }, value ?? "–"),
  );
}
