// Which of its failure mode's effects a cause leads to.

import { element } from "../dom.js";
import { asRead, effectsOf, upperMode } from "./data/effects.js";
import { toast } from "./toasts.js";
import { KeyedList, setText } from "./widgets.js";
import { counted, labelOf } from "./wording.js";

/** @import {Session} from "./data/session.js" */
/** @import {Keyed, Widget} from "./widgets.js" */

const MAX_NAMED = 3;

/**
 * Points out the narrowed causes that will not lead to an effect which the user adds, links or moves in.
 * @param {Session} session
 */
export function watchMissedEffects(session) {
  session.on("submitting", (operations) => {
    const modes = new Set(
      operations.flatMap(
        ({ type, fields }) => ((type === "effect" || type === "failure_link") && fields?.failure_mode) || [],
      ),
    );
    const causes = [...modes].flatMap((id) => session.store.tree.children("cause", id));
    const names = causes.filter(({ effects }) => effects).map((cause) => `“${labelOf(cause, 40)}”`);
    if (!names.length) return;
    const some = `${names.slice(0, MAX_NAMED).join(", ")}${names.length > MAX_NAMED ? "…" : "."}`;
    toast(`The new effect is left out of ${counted(names.length, "narrowed cause")}: ${some}`);
  });
}

/**
 * A tick for each effect. Each change is saved at once.
 * @param {Session} session
 * @param {string} id of the cause
 * @returns {Required<Omit<Widget, "leave">>}
 */
export function effectTicks(session, id) {
  const { store } = session;
  const effects = () => effectsOf(store.tree, store.tree.get(id)?.failure_mode);
  /** @returns {string[] | null} */
  const narrowed = () => store.tree.get(id)?.effects ?? null;
  const ledTo = () =>
    effects().flatMap((effect) => (narrowed()?.includes(effect.id) === false ? [] : effect.id));
  /** @param {string[] | null} ids */
  const save = (ids) =>
    session.submit([{ op: "update", type: "cause", id, fields: { effects: ids?.sort() ?? null } }]);

  /**
   * @param {() => [label: string, checked: boolean, aside: string]} state
   * @param {(checked: boolean) => void} change
   * @returns {Widget}
   */
  const tick = (state, change) => {
    const box = element("input", { type: "checkbox" });
    box.onchange = () => change(box.checked);
    const [text, note] = [element("span"), element("small")];
    const update = () => {
      const [label, checked, aside] = state();
      setText(text, label);
      setText(note, aside);
      Object.assign(box, { checked, disabled: !session.canEdit || !store.complete });
    };
    return { node: element("label", {}, box, text, note), update };
  };
  const all = () =>
    tick(
      () => ["All effects, and any added later", !narrowed(), ""],
      (on) => save(on ? null : ledTo()),
    );
  /** @param {string} effectId */
  const one = (effectId) =>
    tick(
      () => {
        const effect = asRead(store, effectId);
        const label = `${labelOf(effect)}${upperMode(store.tree, effectId) ? " (inherited)" : ""}`;
        return [label, ledTo().includes(effectId), `S ${effect?.severity ?? "–"}`];
      },
      (on) => save([...ledTo().filter((other) => other !== effectId), ...(on ? [effectId] : [])]),
    );

  const ticks = new KeyedList(element("div", { class: "effect-ticks" }));
  const help = element("p", { class: "detail-help" }, "It leads to no effect, so the row is unrated.");
  const update = () => {
    help.hidden = narrowed()?.length !== 0;
    ticks.show([
      ["all", all],
      ...effects().map((effect) => /** @type {Keyed} */ ([effect.id, () => one(effect.id)])),
    ]);
  };
  return { node: element("div", { role: "group", "aria-label": "Leads to" }, ticks.node, help), update };
}
