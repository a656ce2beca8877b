// The box that a comment is written in. What has not been sent is kept, through a reload too.
import { element } from "../../../dom.js";
import { newId } from "../../data/model.js";
import { recall, remember } from "../../remembered.js";
import { button, fitToText } from "../../widgets.js";
import { labelOf } from "../../wording.js";
import { reasonFor } from "../details/lookup.js";
import { suggestMentions } from "./mentions.js";

/** @import {Session} from "../../data/session.js" */

const MAX_COMMENT = 10_000;

/** What each text that was written here and not sent is about, by its key. @type {Map<string, {object: string, comment?: string}>} */
const unsent = new Map();

/** @type {(session: Session, key: string) => string} */
const storedAs = ({ setup }, key) => `comment:${setup.user.id}:${key}`;

/** @type {(session: Session, key: string) => boolean} */
export const isBeingWritten = (session, key) => Boolean(recall(storedAs(session, key)));

/** A comment whose object is deleted has no box to wait in, so it becomes a draft. @param {Session} session */
export function rescueComments(session) {
  const { store } = session;
  store.on("change", ({ structure }) => {
    for (const [key, { object }] of structure && store.complete ? unsent : [])
      if (!store.tree.get(object)) rescue(session, key, `“${labelOf(store.lastKnown(object)?.record, 40)}”`);
  });
}

/**
 * The same for a reply or a rewording whose comment is deleted.
 * @param {Session} session
 * @param {(object: string, comment: string) => boolean} isDeleted
 */
export function rescueReplies(session, isDeleted) {
  for (const [key, { object, comment }] of unsent)
    if (comment && isDeleted(object, comment)) rescue(session, key, "the one that it was for");
}

/** @type {(session: Session, key: string, deleted: string) => void} */
function rescue(session, key, deleted) {
  const text = recall(storedAs(session, key));
  if (!text) return;
  session.outbox.keepText(newId(), text, `Your comment was not sent, because ${deleted} has been deleted.`);
  remember(storedAs(session, key), "");
  const box = document.getElementById(`comment-${key}`);
  box?.blur();
  if (box) Object.assign(box, { value: "" });
}

/**
 * @param {Session} session
 * @param {object} options
 * @param {string} options.key says what is being written, and is unique on the page
 * @param {string} options.object the id of what it is written under
 * @param {string} [options.comment] the id of the one that it answers or rewords
 * @param {string} options.label
 * @param {string} options.placeholder
 * @param {string} options.verb
 * @param {(text: string, id: string) => Promise<unknown>} options.send the id stays the same when one text is sent again
 * @param {string} [options.text] to start from
 * @param {() => void} [options.cancel]
 * @param {Node} [options.beside] the button
 */
export function composer(
  session,
  { key, object, comment, label, placeholder, verb, send, text = "", cancel, beside },
) {
  const shelf = storedAs(session, key);
  const box = element("textarea", {
    id: `comment-${key}`,
    rows: 1,
    maxlength: MAX_COMMENT,
    "aria-label": label,
    placeholder,
  });
  const suggestions = suggestMentions(box, session.setup.members);
  const error = element("p", { class: "field-error", role: "alert", hidden: true });
  let id = newId();

  const submit = async () => {
    if (!box.value.trim() || box.readOnly) return;
    box.readOnly = true;
    error.hidden = true;
    try {
      await send(box.value, id);
      box.value = "";
      changed();
    } catch (failure) {
      error.textContent = `Not sent. ${reasonFor(failure)} Your text is kept here.`;
      error.hidden = false;
    }
    box.readOnly = false;
  };
  const changed = () => {
    id = newId();
    remember(shelf, box.value);
    unsent.set(key, { object, comment });
    fitToText(box);
  };
  const giveUp = () => {
    remember(shelf, "");
    cancel?.();
  };
  box.value = recall(shelf) || text;
  if (recall(shelf)) unsent.set(key, { object, comment });
  box.addEventListener("input", changed);
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      submit();
    } else if (event.key === "Escape" && cancel) {
      event.stopPropagation();
      giveUp();
    }
  });
  const buttons = element(
    "div",
    { class: "composer-buttons" },
    beside,
    cancel && button("Cancel", giveUp, "quiet"),
    button(verb, submit, "primary"),
  );
  return { node: element("div", { class: "composer" }, box, suggestions, error, buttons), box };
}
