// Which of its failure mode's effects a cause leads to.
import { element } from "../dom.js";
import { KeyedList, setText } from "./widgets.js";
import { labelOf } from "./wording.js";

/** @import {Session} from "./data/session.js" */
/** @import {Keyed, Widget} from "./widgets.js" */

/**
 * @param {Session} session
 * @param {string} id of the cause
 * @returns {Widget}
 */
export function narrowingWidget(session, id) {
  const { store } = session;
  const effects = () => store.tree.children("effect", store.tree.get(id)?.failure_mode);
  /** @returns {string[] | null} */
  const narrowed = () => store.tree.get(id)?.effects ?? null;
  const ledTo = () => narrowed() ?? effects().map((effect) => effect.id);
  /** @param {string[] | null} ids */
  const save = (ids) =>
    session.submit([{ op: "update", type: "cause", id, fields: { effects: ids?.sort() ?? null } }]);

  /**
   * @param {() => [label: string, checked: boolean]} state
   * @param {(checked: boolean) => void} change
   * @returns {Widget}
   */
  const tick = (state, change) => {
    const box = element("input", { type: "checkbox" });
    box.onchange = () => change(box.checked);
    const text = element("span");
    const update = () => {
      const [label, checked] = state();
      setText(text, label);
      Object.assign(box, { checked, disabled: !session.canEdit });
    };
    return { node: element("label", {}, box, text), update };
  };
  const all = () =>
    tick(
      () => ["All effects, and any added later", !narrowed()],
      (on) => save(on ? null : ledTo()),
    );
  /** @param {string} effectId */
  const one = (effectId) =>
    tick(
      () => [labelOf(store.tree.get(effectId)), ledTo().includes(effectId)],
      (on) => save([...ledTo().filter((other) => other !== effectId), ...(on ? [effectId] : [])]),
    );

  const ticks = new KeyedList(element("div", { class: "detail-ticks" }));
  const help = element("p", { class: "detail-help" }, "It leads to no effect, so the row is unrated.");
  const title = element("span", { "aria-hidden": "true" }, "Leads to");
  const node = element(
    "div",
    { class: "detail", role: "group", "aria-label": "Leads to" },
    title,
    ticks.node,
    help,
  );
  const update = () => {
    node.hidden = effects().length < 2 && !narrowed() && !node.contains(document.activeElement);
    help.hidden = narrowed()?.length !== 0;
    ticks.show([
      ["all", all],
      ...effects().map((effect) => /** @type {Keyed} */ ([effect.id, () => one(effect.id)])),
    ]);
  };
  return { node, update };
}
