// A failure mode's effects: its own, and those that it inherits through the failure net.

/** @import {Part} from "./model.js" */
/** @import {Store} from "./store.js" */
/** @import {Tree} from "./tree.js" */

/**
 * Its own effects and then the links that point at it, as worksheets/failure_net.py has them.
 * @param {Tree} tree
 * @param {string} modeId
 * @param {Part} [cause] only those that this one leads to
 * @returns {readonly Part[]}
 */
export function effectsOf(tree, modeId, cause) {
  const [own, links] = [tree.children("effect", modeId), tree.referrers(modeId)];
  const effects = links.length ? [...own, ...links] : own;
  return cause?.effects ? effects.filter(({ id }) => cause.effects.includes(id)) : effects;
}

/**
 * The failure mode that an inherited effect comes from. None for any other object.
 * @param {Tree} tree
 * @param {string | undefined} id
 */
export function upperMode(tree, id) {
  return id && tree.typeOf(id) === "failure_link" ? tree.closest(id, "failure_mode") : undefined;
}

/**
 * An object as it is read. A link reads as an effect, whose severity is undefined while in doubt.
 * @param {Store} store
 * @param {string | undefined} id
 * @returns {Part | undefined}
 */
export function asRead(store, id) {
  const [record, mode] = [store.tree.get(id), upperMode(store.tree, id)];
  if (!record || !mode) return record;
  const severity = store.settledRisk(record.cause)?.severity;
  return { ...record, text: mode.text, severity, level: "next_level", custom: {} };
}
