// One line of the findings panel: where it is, what is wrong, and its waiver.
import { api } from "../../api.js";
import { element } from "../../dom.js";
import { toast } from "../toasts.js";
import { button, setText } from "../widgets.js";

/** @import {Widget} from "../widgets.js" */
/** @import {Workspace} from "../workspace.js" */
/** @import {Checks, Finding} from "./checks.js" */

const MAX_REASON = 2000;
/** Where what is missing has no field yet, the column to type it in. @type {Record<string, string>} */
const COLUMN_TO_FILL = {
  top_severity_unaddressed: "action",
  high_priority_unaddressed: "action",
  rpn_threshold_unaddressed: "action",
  failure_mode_without_effect: "effect",
  failure_mode_without_cause: "cause",
  function_without_failure_mode: "failure_mode",
  item_without_function: "function",
};

/**
 * @param {Workspace} workspace
 * @param {Checks} checks
 * @param {() => Finding} latest
 * @param {boolean} isWaived
 * @returns {Widget}
 */
export function findingLine(workspace, checks, latest, isWaived) {
  const { session, store } = workspace;
  const waivers = `worksheets/${store.header.id}/waivers/`;
  /** @param {Promise<unknown>} request */
  const settle = async (request) => {
    await request.catch((error) =>
      toast(error instanceof TypeError ? "The server cannot be reached. Try again." : error.message),
    );
    checks.refresh();
  };

  const [place, message, note] = [element("b"), element("span"), element("span", { class: "muted" })];
  const visit = () => {
    link.closest("ul")?.querySelector("[aria-current]")?.removeAttribute("aria-current");
    link.ariaCurrent = "true";
    const { object_id: id, field, code } = latest();
    if (code === "mode_ratios_do_not_add_up") location.assign(`/worksheets/${store.header.id}/criticality/`);
    else workspace.emit("visit", { id, field: field || COLUMN_TO_FILL[code] });
  };
  const link = element("button", { class: "finding-link", onclick: visit }, place, message, note);

  const reason = element("input", {
    required: true,
    maxlength: MAX_REASON,
    "aria-label": "Reason for waiving",
    placeholder: "Why is this acceptable?",
  });
  /**
   * The risk that the reason is being written for. If it grows meanwhile, the server refuses once.
   * @type {Finding["extent"] | undefined}
   */
  let seen;
  /** @param {boolean} asking */
  const askWhy = (asking) => {
    seen = latest().extent;
    [form.hidden, decide.hidden] = [!asking, asking];
    (asking ? reason : decide).focus();
  };
  /** @param {Event} event */
  const waive = (event) => {
    event.preventDefault();
    settle(
      api("POST", waivers, { key: latest().key, reason: reason.value, extent: seen ?? latest().extent }),
    );
    seen = undefined;
  };
  const form = element(
    "form",
    { class: "row", hidden: true, onsubmit: waive },
    reason,
    element("button", { class: "compact primary" }, "Waive"),
    button("Cancel", () => askWhy(false), "quiet"),
  );
  form.onkeydown = (event) => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    askWhy(false);
  };
  const decide = isWaived
    ? button("Withdraw", () => settle(api("DELETE", `${waivers}${latest().key}/`)), "quiet")
    : button("Waive…", () => askWhy(true), "quiet");

  return {
    node: element("li", {}, link, decide, form),
    update() {
      const { waiver, ...finding } = latest();
      const standing = isWaived ? "Waived" : "The risk or the scales have changed since it was waived";
      setText(place, finding.place);
      setText(message, finding.message);
      setText(note, waiver ? `${standing} by ${waiver.name}: “${waiver.reason}”` : "");
      decide.hidden = !session.canEdit || !form.hidden;
    },
  };
}
