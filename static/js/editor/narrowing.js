// Which of its failure mode's effects a cause leads to.

import { element } from "../dom.js";
import { asRead, effectsOf, upperMode } from "./data/effects.js";
import { toast } from "./toasts.js";
import { KeyedList, setText } from "./widgets.js";
import { counted, labelOf } from "./wording.js";

/** @import {Part} from "./data/model.js" */
/** @import {Session} from "./data/session.js" */
/** @import {Keyed, Widget} from "./widgets.js" */

const MAX_NAMED = 3;

/**
 * Points out the narrowed causes that miss an effect which the user brings in, or lose their last one.
 * @param {Session} session
 */
export function watchMissedEffects(session) {
  session.on("submitting", (operations) => {
    const { tree } = session.store;
    /** @param {string[]} modeIds */
    const narrowedIn = (modeIds) =>
      [...new Set(modeIds)].flatMap((id) => tree.children("cause", id)).filter(({ effects }) => effects);
    const onEffects = operations.filter(({ type }) => type === "effect" || type === "failure_link");
    const missing = narrowedIn(onEffects.flatMap(({ fields }) => fields?.failure_mode || []));
    if (missing.length) toast(`The new effect is left out of ${named(missing)}`);

    const leaving = new Set(
      onEffects.flatMap(({ op, id, fields }) => {
        const [from, to] = [tree.get(id)?.failure_mode, fields?.failure_mode];
        return op === "delete" || (from && to && from !== to) ? id : [];
      }),
    );
    const changed = new Set(operations.map(({ id }) => id));
    const unrated = narrowedIn([...leaving].flatMap((id) => tree.get(id)?.failure_mode ?? [])).filter(
      ({ id, effects }) => !changed.has(id) && effects.length && effects.every(leaving.has, leaving),
    );
    if (unrated.length) toast(`This leaves no effect, and so no severity, for ${named(unrated)}`);
  });
}

/** @param {Part[]} causes */
function named(causes) {
  const names = causes.slice(0, MAX_NAMED).map((cause) => `“${labelOf(cause, 40)}”`);
  return `${counted(causes.length, "narrowed cause")}: ${names.join(", ")}${causes.length > MAX_NAMED ? "…" : "."}`;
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
