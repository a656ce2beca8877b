// Choosing the failure mode, further down, that a cause really is.
import { element, find } from "../../dom.js";
import { newId } from "../data/model.js";
import { lineage } from "../data/rows.js";
import { searchList } from "../search-list.js";
import { toast } from "../toasts.js";
import { describeMode, labelOf } from "../wording.js";

/** @import {Operation, Part} from "../data/model.js" */
/** @import {Session} from "../data/session.js" */
/** @import {Tree} from "../data/tree.js" */

/** @type {(session: Session, causeId: string) => void} */
export function unlink(session, causeId) {
  const links = session.store.tree.children("failure_link", causeId);
  session.submit(links.map(({ id }) => ({ op: "delete", type: "failure_link", id })));
}

/**
 * @param {Session} session
 * @param {string} causeId
 */
export function askForLowerMode(session, causeId) {
  const { tree } = session.store;
  const cause = tree.get(causeId);
  if (!cause) return;
  const [link] = tree.children("failure_link", causeId);
  const choices = choicesFor(tree, cause);
  if (!choices.length)
    return void toast("There is nothing to link it to yet. Divide its item into sub-items first.");

  const { search, list } = searchList("Failure modes", choices);
  if (link) list.value = link.failure_mode;
  const opener = /** @type {HTMLElement | null} */ (document.activeElement);
  const close = () => {
    if (!dialog.isConnected) return;
    dialog.close();
    dialog.remove();
    // Chromium hands the focus back without a caret, and the grid would miss what is typed next.
    opener?.blur();
    opener?.focus({ preventScroll: true });
  };
  /** @param {() => void} act */
  const closing = (act) => (/** @type {Event} */ event) => {
    event.preventDefault();
    close();
    act();
  };
  const form = element(
    "form",
    {
      class: "stack",
      onsubmit: closing(() => session.submit(linking(session.store.tree, cause, list.value))),
    },
    element("h2", { id: "link-question" }, `Which failure mode is “${labelOf(cause, 60)}”?`),
    element(
      "p",
      { class: "muted" },
      "It will show this cause's failure mode as an effect, and inherit its severity.",
    ),
    element("label", { class: "field" }, "Find a failure mode", search),
    list,
    element(
      "div",
      { class: "row" },
      element("button", { class: "primary" }, "Link"),
      link &&
        element("button", { type: "button", onclick: closing(() => unlink(session, causeId)) }, "Unlink"),
      element("button", { type: "button", onclick: close }, "Cancel"),
    ),
  );
  const dialog = element(
    "dialog",
    { class: "grid-dialog wide", "aria-labelledby": "link-question", onclose: close },
    form,
  );
  find("#main").append(dialog);
  dialog.showModal();
}

/**
 * The modes below the cause's item, nearest first; then a new mode in each sub-item; then all others.
 * @param {Tree} tree
 * @param {Part} cause
 */
function choicesFor(tree, cause) {
  const itemId = tree.closest(cause.id, "item")?.id ?? "";
  // A set's loop also visits what is added during it.
  const above = new Set([cause.failure_mode]);
  for (const id of above)
    for (const link of tree.referrers(id)) above.add(tree.get(link.cause)?.failure_mode);

  const modes = [...new Set(tree.rows().flatMap(({ failure_mode }) => failure_mode?.id ?? []))]
    .filter((id) => !above.has(id))
    .map((id) => {
      const items = lineage(tree, tree.closest(id, "item")?.id).reverse();
      return { id, label: describeMode(tree, id), levelsDown: items.findIndex((item) => item.id === itemId) };
    });
  const fresh = tree.children("item", itemId).flatMap((item) => {
    const functions = tree.children("function", item.id);
    const where = `New failure mode of ${labelOf(item, 40)}`;
    return functions.length
      ? functions.map((fn) => ({ id: fn.id, label: `${where} › ${labelOf(fn, 50)}` }))
      : { id: item.id, label: where };
  });
  const below = modes.filter(({ levelsDown }) => levelsDown > 0).sort((a, b) => a.levelsDown - b.levelsDown);
  return [...below, ...fresh, ...modes.filter(({ levelsDown }) => levelsDown <= 0)];
}

/**
 * @param {Tree} tree
 * @param {Part} cause
 * @param {string} chosenId a failure mode, or the function or item that is to have a new one
 */
function linking(tree, cause, chosenId) {
  /** @type {Operation[]} */
  const operations = [];
  /** @type {(type: Operation["type"], fields: object) => string} */
  const create = (type, fields) => {
    const id = newId();
    operations.push({ op: "create", type, id, fields });
    return id;
  };
  const chosen = tree.typeOf(chosenId);
  const functionId = chosen === "item" ? create("function", { item: chosenId }) : chosenId;
  const isNew = chosen === "item" || chosen === "function";
  const failure_mode = isNew ? create("failure_mode", { function: functionId, text: cause.text }) : chosenId;
  const [link] = tree.children("failure_link", cause.id);
  if (link) operations.push({ op: "update", type: "failure_link", id: link.id, fields: { failure_mode } });
  else create("failure_link", { cause: cause.id, failure_mode });
  // A cause with no words yet takes those of the failure mode.
  const text = !isNew && !cause.text && tree.get(chosenId)?.text;
  if (text) operations.push({ op: "update", type: "cause", id: cause.id, fields: { text } });
  return operations;
}
