// Who changed what in a row, newest first.
import { api } from "../../../api.js";
import { element } from "../../../dom.js";
import { objectsOf } from "../../data/rows.js";
import { timeMark, typeTitle } from "../../wording.js";
import { Lookup } from "./lookup.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Workspace} from "../../workspace.js" */
/** @import {Section} from "./panel.js" */

/** @typedef {{field: string, title: string, before: string, after: string}} FieldChange */
/** @typedef {{seq: number, at: string, user_name: string, token: string | null, via: string, op: string, type: string, label: string, fields: FieldChange[]}} HistoryLine */

const PAGE = 50;
/** @type {Record<string, string>} */
const VERBS = { create: "Added", update: "Changed", delete: "Deleted", note: "Recorded" };

/**
 * @param {Workspace} workspace
 * @returns {Section}
 */
export function historySection({ session, store }) {
  const list = element("ol", { class: "history-list" });
  const whole = element("a", {}, "Open in the worksheet's history");
  /** @type {Lookup<HistoryLine[]>} */
  const lookup = new Lookup(
    async (objects) =>
      (await api("GET", `worksheets/${store.header.id}/history/?limit=${PAGE}&${objects}`)).results,
    (/** @type {HistoryLine[] | undefined} */ answer) => {
      const lines = answer ?? [];
      const changes = [...new Set(lines.map(({ seq }) => seq))];
      list.replaceChildren(
        ...changes.map((seq) =>
          changeEntry(
            session,
            lines.filter((line) => line.seq === seq),
          ),
        ),
      );
      whole.textContent = lines.length < PAGE ? "Open in the worksheet's history" : "Earlier changes";
      whole.hidden = !lines.length;
    },
  );
  return {
    node: element("div", { class: "details-padded" }, lookup.note, list, whole),
    show(row) {
      const objects = row ? objectsOf(store.tree, row) : [];
      lookup.ask(objects, objects.map(({ version }) => version).join());
      whole.href = `/worksheets/${store.header.id}/history/?${lookup.query}`;
    },
  };
}

/**
 * @param {Session} session
 * @param {HistoryLine[]} lines of one change
 */
function changeEntry(session, lines) {
  const [{ user_name: name, at, via, token }] = lines;
  const how = via !== "browser" && element("span", { class: "badge" }, token || via);
  return element(
    "li",
    {},
    element("p", { class: "byline" }, element("b", {}, name), how, timeMark(at)),
    lines.map((line) => lineEntry(session, line)),
  );
}

/**
 * @param {Session} session
 * @param {HistoryLine} line
 */
function lineEntry(session, { op, type, label, fields }) {
  /** @param {FieldChange} change */
  const difference = ({ title, before: old, after: now }) => {
    const values =
      op === "update"
        ? [element("del", {}, old || "blank"), " → ", element("ins", {}, now || "blank")]
        : now || old;
    return [element("dt", {}, title), element("dd", { class: "text" }, values)];
  };
  const shown = fields.filter(({ field }) => op === "update" || !["text", "name"].includes(field));
  return element(
    "div",
    { class: "history-line" },
    element("p", {}, `${VERBS[op] ?? op} ${typeTitle(session, type).toLowerCase()}`, label && ` “${label}”`),
    shown.length > 0 && element("dl", { class: "facts" }, shown.flatMap(difference)),
  );
}
