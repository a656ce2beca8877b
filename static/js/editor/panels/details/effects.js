// The details that concern a row's effects: those it inherits, and those its cause leads to.
import { element } from "../../../dom.js";
import { asRead, effectsOf, upperMode } from "../../data/effects.js";
import { effectTicks } from "../../narrowing.js";
import { button, setText } from "../../widgets.js";
import { labelOf } from "../../wording.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */
/** @import {Workspace} from "../../workspace.js" */

/**
 * @param {Session} session
 * @param {string} id of the cause
 * @returns {Widget}
 */
export function narrowingWidget(session, id) {
  const ticks = effectTicks(session, id);
  const title = element("span", { "aria-hidden": "true" }, "Leads to");
  const node = element("div", { class: "detail" }, title, ticks.node);
  const update = () => {
    const cause = session.store.tree.get(id);
    const hasChoice = cause?.effects || effectsOf(session.store.tree, cause?.failure_mode).length > 1;
    node.hidden = !hasChoice && !node.contains(document.activeElement);
    ticks.update();
  };
  return { node, update };
}

/**
 * @param {Workspace} workspace
 * @param {string} id of the link
 * @returns {Widget}
 */
export function inheritedEffectWidget(workspace, id) {
  const { store } = workspace;
  const [text, source, severity] = [element("p", { class: "text" }), element("span"), element("b")];
  const goUp = button("Go to it", () => workspace.emit("visit", { id: store.tree.get(id)?.cause }), "quiet");
  const update = () => {
    const effect = asRead(store, id);
    setText(text, labelOf(upperMode(store.tree, id), 500));
    setText(source, `Inherited from “${labelOf(store.tree.closest(id, "item"), 40)}”`);
    setText(severity, `S ${effect?.severity === undefined ? "…" : (effect.severity ?? "–")}`);
    severity.className = effect?.severity >= store.scaleSet.top_severity ? "top-severity" : "";
  };
  const about = element("p", { class: "row" }, severity, source, goUp);
  return {
    node: element("div", { class: "detail-object inherited-effect", "data-id": id }, text, about),
    update,
  };
}
