// The threads on all the objects of a row.
import { api } from "../../../api.js";
import { element } from "../../../dom.js";
import { objectsOf } from "../../data/rows.js";
import { KeyedList, setText } from "../../widgets.js";
import { labelOf, typeTitle } from "../../wording.js";
import { Lookup } from "../details/lookup.js";
import { composer, isBeingWritten, rescueComments, rescueReplies } from "./composer.js";
import { refreshOpenThreads } from "./open-threads.js";
import { canComment, threadWidget } from "./thread.js";

/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */
/** @import {Section} from "../details/panel.js" */
/** @import {Widget} from "../../widgets.js" */
/** @import {Comment, Discussion} from "./thread.js" */

/**
 * @param {Workspace} workspace
 * @returns {Section}
 */
export function commentsSection(workspace) {
  const { session, store } = workspace;
  const threads = new KeyedList(element("div", { class: "stack" }));
  const starter = new KeyedList(element("div"));
  const none = element("p", { class: "muted", hidden: true }, "No comments on this row yet.");
  /** @type {Row | undefined} */
  let row;

  /** @type {Discussion} */
  const discussion = {
    session,
    comments: [],
    async write(method, path, body) {
      await api(method, path, body);
      lookup.again();
      if (!session.connection.isOpen) refreshOpenThreads(workspace);
    },
  };
  const drawThreads = () => {
    const firsts = discussion.comments.filter(({ thread }) => !thread);
    threads.show(firsts.map(({ id }) => [id, () => threadWidget(discussion, id)]));
  };
  /** @type {Lookup<Comment[]>} */
  const lookup = new Lookup(fetchComments, (comments) => {
    discussion.comments = comments ?? [];
    if (comments)
      rescueReplies(
        session,
        (object, comment) => lookup.query.includes(object) && !comments.some(({ id }) => id === comment),
      );
    none.hidden = comments?.length !== 0;
    drawThreads();
  });
  workspace.on("comments", () => lookup.again());
  rescueComments(session);

  return {
    node: element("div", { class: "details-padded" }, starter.node, lookup.note, none, threads.node),
    show(shown) {
      row = shown;
      lookup.ask(row ? objectsOf(store.tree, row) : []);
      // A row takes another id when it gets its first cause, and a comment that was begun before stays.
      const begun = row && objectsOf(store.tree, row).findLast(({ id }) => isBeingWritten(session, id));
      const rowId = begun?.id ?? row?.id;
      starter.show(
        rowId && canComment(session) ? [[rowId, () => newThreadWidget(discussion, rowId, () => row)]] : [],
      );
      drawThreads();
    },
    focus: () => starter.node.querySelector("textarea")?.focus(),
    count: (counted) =>
      objectsOf(store.tree, counted).reduce((sum, { id }) => sum + (workspace.openThreads.get(id) ?? 0), 0),
  };
}

/** @param {string} objects */
async function fetchComments(objects) {
  /** @type {Comment[]} */
  const comments = [];
  for (let next = `comments/?limit=1000&${objects}`; next; ) {
    const page = await api("GET", next);
    comments.push(...page.results);
    next = page.next;
  }
  // Ids are chosen by browsers, whose clocks differ.
  return comments.sort((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at));
}

/**
 * @param {Discussion} discussion
 * @param {string} rowId
 * @param {() => Row | undefined} row
 * @returns {Widget}
 */
function newThreadWidget({ session, write }, rowId, row) {
  const { store } = session;
  const about = element("select", { "aria-label": "About" });
  const options = new KeyedList(about);
  /** @param {string} id */
  const option = (id) => {
    const node = new Option("", id, id === rowId, id === rowId);
    const title = typeTitle(session, store.tree.typeOf(id) ?? "item");
    return { node, update: () => setText(node, `${title}: ${labelOf(store.tree.get(id), 50)}`) };
  };
  const { node } = composer(session, {
    key: rowId,
    object: rowId,
    label: "New comment",
    placeholder: "Comment, or type @ to ask someone",
    verb: "Comment",
    beside: about,
    send: (text, id) => write("POST", "comments/", { id, object: about.value, text }),
  });
  const update = () => {
    const shown = row();
    if (shown) options.show(objectsOf(store.tree, shown).map(({ id }) => [id, () => option(id)]));
  };
  return { node, update };
}
