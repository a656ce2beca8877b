// The lower failure mode that a cause really is, in the details panel.
import { element } from "../../dom.js";
import { button, setText } from "../widgets.js";
import { describeMode } from "../wording.js";
import { askForLowerMode, unlink } from "./link-dialog.js";

/** @import {Session} from "../data/session.js" */
/** @import {Widget} from "../widgets.js" */

/**
 * @param {Session} session
 * @param {string} causeId
 * @returns {Widget}
 */
export function linkOf(session, causeId) {
  const { store } = session;
  const link = () => store.tree.children("failure_link", causeId)[0];
  const lower = element("a", { class: "text", title: "Follow it in the failure net" });
  const change = button(
    "",
    () => (link() ? unlink(session, causeId) : askForLowerMode(session, causeId)),
    "quiet",
  );
  const value = element("div", {}, element("p", { class: "lower-mode" }, lower), change);
  const title = element("span", { "aria-hidden": "true" }, "One level down");
  const node = element(
    "div",
    { class: "detail", role: "group", "aria-label": "One level down" },
    title,
    value,
  );
  const update = () => {
    const modeId = link()?.failure_mode;
    setText(lower, modeId && store.tree.get(modeId) ? describeMode(store.tree, modeId) : "");
    lower.href = `structure/failure-net/?failure_mode=${modeId}`;
    lower.hidden = !lower.textContent;
    setText(change, modeId ? "Unlink" : "Link to a failure mode…");
    change.hidden = !session.canEdit;
    change.disabled = !store.complete;
    node.hidden = !session.canEdit && !modeId;
  };
  return { node, update };
}
