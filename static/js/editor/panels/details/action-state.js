// Where an action stands. Completing it, its evidence and its sign-off are on the action's own page.
import { element } from "../../../dom.js";
import { setText } from "../../widgets.js";
import { valueText } from "../../wording.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */

const FACTORS = /** @type {const} */ (["severity", "occurrence", "detection"]);

/**
 * @param {Session} session
 * @param {string} id
 * @returns {Widget}
 */
export function actionStateWidget(session, id) {
  const status = element("span", { class: "badge" });
  const again = element("span", { class: "badge strong" });
  const link = element("a", { href: `/actions/${id}/` }, "Open action");
  const outcome = element("p", { class: "detail-help text" });
  const update = () => {
    const action = session.store.tree.get(id);
    if (!action) return;
    const notice = session.store.risk(action.cause)?.notices?.[id];
    const results = FACTORS.filter((factor) => action[`result_${factor}`]).map(
      (factor) => `${factor[0].toUpperCase()} ${action[`result_${factor}`]}`,
    );
    setText(status, valueText(session, "action", "status", action.status));
    setText(again, notice?.title ?? "");
    again.hidden = !notice;
    link.hidden = session.outbox.operations.some(
      (operation) => operation.op === "create" && operation.id === id,
    );
    const result =
      results.length && `${action.adoption ? "Adopted result" : "Result"}: ${results.join(", ")}`;
    const lines = [notice?.text, action.taken, result, action.status_reason];
    setText(outcome, lines.filter(Boolean).join("\n"));
  };
  const state = element("div", { class: "row detail-value" }, status, again, link);
  return { node: element("div", { class: "detail" }, element("span", {}, "Status"), state, outcome), update };
}
