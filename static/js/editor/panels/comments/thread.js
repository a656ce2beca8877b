// One thread: its comments, and the ways to reply, reword, delete and resolve.
import { element } from "../../../dom.js";
import { avatar } from "../../avatar.js";
import { toast } from "../../toasts.js";
import { button, iconButton, KeyedList, setText } from "../../widgets.js";
import { labelOf, timeMark, typeTitle } from "../../wording.js";
import { reasonFor } from "../details/lookup.js";
import { composer } from "./composer.js";
import { withMentionsMarked } from "./mentions.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */

/** @typedef {{id: string, name: string}} Person */
/** @typedef {{id: string, object: string, object_type: string, thread: string | null, author: Person, text: string, created_at: string, edited_at: string | null, resolved_by: Person | null}} Comment */
/**
 * @typedef {object} Discussion
 * @property {Session} session
 * @property {Comment[]} comments of the row, oldest first
 * @property {(method: string, path: string, body?: object) => Promise<void>} write
 */

/** @param {Session} session */
export function canComment({ store, follower }) {
  return !store.header.archived && follower.trouble !== "no-access";
}

/**
 * @param {Discussion} discussion
 * @param {string} id of its first comment
 * @returns {Widget}
 */
export function threadWidget(discussion, id) {
  const { session } = discussion;
  const first = () => discussion.comments.find((comment) => comment.id === id);
  const about = element("span", { class: "muted thread-about" });
  const resolving = button(
    "",
    () => change(discussion, "PATCH", id, { resolved: !first()?.resolved_by }),
    "quiet",
  );
  const standing = element("summary", { class: "muted" });
  const comments = new KeyedList(element("div"));
  const reply = composer(session, {
    key: id,
    object: first()?.object ?? "",
    comment: id,
    label: "Reply",
    placeholder: "Reply",
    verb: "Send reply",
    send: (text, replyId) => discussion.write("POST", "comments/", { id: replyId, thread: id, text }),
  });
  const body = element("details", { open: true }, standing, comments.node, reply.node);
  const node = element(
    "article",
    { class: "thread" },
    element("div", { class: "thread-head" }, about, resolving),
    body,
  );
  let wasResolved = false;

  const update = () => {
    const thread = first();
    if (!thread) return;
    const resolved = Boolean(thread.resolved_by);
    const object = session.store.tree.get(thread.object);
    setText(about, `${typeTitle(session, thread.object_type)}: ${labelOf(object)}`);
    setText(resolving, resolved ? "Reopen" : "Resolve");
    setText(standing, `Resolved by ${thread.resolved_by?.name}: ${thread.text.slice(0, 100)}`);
    // Someone else's resolving must not fold away a reply that is being written.
    if (resolved !== wasResolved) body.open = !resolved || Boolean(reply.box.value);
    wasResolved = resolved;
    standing.hidden = !resolved;
    node.classList.toggle("resolved", resolved);
    reply.node.hidden = !canComment(session);
    resolving.hidden =
      !canComment(session) || !(session.canEdit || thread.author.id === session.setup.user.id);
    const own = discussion.comments.filter((comment) => (comment.thread ?? comment.id) === id);
    comments.show(own.map((comment) => [comment.id, () => commentWidget(discussion, comment)]));
  };
  return { node, update };
}

/**
 * @param {Discussion} discussion
 * @param {Comment} comment
 * @returns {Widget}
 */
function commentWidget(discussion, { id, author, created_at: createdAt }) {
  const { session } = discussion;
  const mine = author.id === session.setup.user.id;
  const current = () => discussion.comments.find((comment) => comment.id === id);
  const text = element("p", { class: "text" });
  const edited = element("span", { class: "muted" }, "edited");

  const rewording = iconButton("edit", "Edit comment", () => {
    if (!text.isConnected) return;
    const done = () => {
      editor.node.replaceWith(text);
      rewording.focus();
    };
    const editor = composer(session, {
      key: `${id}-edit`,
      object: current()?.object ?? "",
      comment: id,
      label: "Comment",
      placeholder: "Comment",
      verb: "Save",
      text: current()?.text,
      send: (words) => discussion.write("PATCH", `comments/${id}/`, { text: words }).then(done),
      cancel: done,
    });
    text.replaceWith(editor.node);
    editor.box.focus();
  });
  const deleting = iconButton("delete", "Delete comment", () => {
    const replies = discussion.comments.some(({ thread }) => thread === id);
    if (!confirm(`Delete this comment${replies ? " and its replies" : ""}? This cannot be undone.`)) return;
    /** @type {HTMLElement | null} */ (deleting.closest("[role=tabpanel]"))?.focus({ preventScroll: true });
    change(discussion, "DELETE", id);
  });

  const update = () => {
    const comment = current();
    if (comment && text.textContent !== comment.text)
      text.replaceChildren(...withMentionsMarked(comment.text, session.setup.members));
    edited.hidden = !comment?.edited_at;
    rewording.hidden = !canComment(session) || !mine;
    deleting.hidden = !canComment(session) || !(mine || session.role === "manager");
  };
  const tools = element("span", { class: "comment-tools" }, rewording, deleting);
  const byline = element(
    "p",
    { class: "byline" },
    avatar(author),
    element("b", {}, author.name),
    timeMark(createdAt),
    edited,
    tools,
  );
  return { node: element("div", { class: "comment" }, byline, text), update };
}

/**
 * @param {Discussion} discussion
 * @param {string} method
 * @param {string} id
 * @param {object} [body]
 */
function change(discussion, method, id, body) {
  discussion.write(method, `comments/${id}/`, body).catch((error) => toast(reasonFor(error)));
}
