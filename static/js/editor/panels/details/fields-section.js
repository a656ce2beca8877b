// All of a row's fields, in a group for each type of object.
import { element } from "../../../dom.js";
import { newId, PARENTS } from "../../data/model.js";
import { firstRowAt, objectsOf } from "../../data/rows.js";
import { deleteObjects } from "../../deleting.js";
import { countHidden, hiddenRowsText } from "../../hidden_rows.js";
import { iconButton, KeyedList, setText } from "../../widgets.js";
import { typeTitle } from "../../wording.js";
import { actionStateWidget } from "./action-state.js";
import { inheritedEffectWidget, narrowingWidget } from "./effects.js";
import { canChange, fieldWidget } from "./field.js";
import { attachmentsWidget, failureLinkWidget } from "./lazy.js";
import { originWidget } from "./origin.js";

/** @import {PartType} from "../../data/model.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */
/** @import {Keyed, Widget} from "../../widgets.js" */
/** @import {Section} from "./panel.js" */

/** A field's name, or a function that makes anything else. @typedef {string | ((session: Session, id: string) => Widget)} Entry */

/** @type {{type: PartType, many?: string, entries: Entry[]}[]} */
const GROUPS = [
  { type: "item", entries: ["name", "level", "part_number", "description", attachmentsWidget, originWidget] },
  { type: "function", entries: ["text", "requirement"] },
  { type: "failure_mode", entries: ["text", "category", "classification"] },
  { type: "effect", many: "Effects", entries: ["text", "severity", "level"] },
  {
    type: "cause",
    entries: ["text", narrowingWidget, failureLinkWidget, "occurrence", "detection", "mechanism", "remarks"],
  },
  { type: "control", many: "Controls", entries: ["text", "kind", "error_proofing"] },
  {
    type: "action",
    many: "Actions",
    entries: [
      "text",
      actionStateWidget,
      "owner",
      "owner_text",
      "due",
      "due_text",
      "aim",
      "type",
      "target_severity",
      "target_occurrence",
      "target_detection",
    ],
  },
];

/**
 * @param {Workspace} workspace
 * @returns {Section}
 */
export function fieldsSection(workspace) {
  const { session, store } = workspace;
  const groups = new KeyedList(element("div", { class: "details-fields" }));
  /** @type {Row | undefined} */
  let row;

  /** @param {PartType} type */
  const parentOf = (type) => row && store.tree.closest(row.id, PARENTS[type].type);
  const redraw = () => {
    row = firstRowAt(store.tree, row?.id);
    const shown = GROUPS.filter(({ type }) => parentOf(type));
    groups.show(shown.map((group) => [`${group.type} ${store.scaleSet.id}`, () => groupWidget(group)]));
  };

  let followed = "";
  const followCursor = () => {
    const id = (row && workspace.cursor?.id) || "";
    if (id === followed) return;
    followed = id;
    if (!groups.node.contains(document.activeElement))
      groups.node.querySelector(`[data-id="${id}"]`)?.scrollIntoView({ block: "nearest" });
  };

  /** @param {PartType} type */
  const add = (type) => {
    const id = newId();
    session.submit([{ op: "create", type, id, fields: { [PARENTS[type].field]: parentOf(type)?.id } }]);
    redraw();
    document.getElementById(`field-${id}-text`)?.focus();
  };

  /**
   * @param {typeof GROUPS[number]} group
   * @returns {Widget}
   */
  const groupWidget = ({ type, many, entries }) => {
    const title = typeTitle(session, type);
    const adding = iconButton("plus", `Add ${title.toLowerCase()}`, () => add(type));
    const objects = new KeyedList(element("div"));
    const heading = element("div", { class: "detail-heading" }, element("h3", {}, many ?? title), adding);
    const update = () => {
      const ids = row
        ? objectsOf(store.tree, row)
            .map(({ id }) => id)
            .filter((id) => store.tree.typeOf(id) === type)
        : [];
      adding.hidden = !session.canEdit || (!many && ids.length > 0);
      const links = type === "effect" ? store.tree.referrers(row?.failure_mode?.id ?? "") : [];
      /** @type {Keyed[]} */
      const inherited = links.map(({ id }) => [id, () => inheritedEffectWidget(workspace, id)]);
      /** @type {Keyed[]} */
      const own = ids.map((id) => [id, () => objectWidget(workspace, type, id, entries)]);
      objects.show([...own, ...inherited]);
    };
    const node = element(
      "div",
      { class: "detail-group", role: "group", "aria-label": many ?? title, "data-type": type },
      heading,
      objects.node,
    );
    return { node, update, leave: () => objects.show([]) };
  };

  return {
    node: groups.node,
    show(shown) {
      row = shown;
      redraw();
      followCursor();
    },
    focus: (id, field) => {
      const input =
        document.getElementById(`field-${id}-${field}`) ??
        /** @type {HTMLElement | null} */ (
          groups.node.querySelector(`[data-id="${id}"] :is(textarea, button)`)
        );
      input?.focus();
    },
  };
}

/**
 * @param {Workspace} workspace
 * @param {PartType} type
 * @param {string} id
 * @param {Entry[]} entries
 * @returns {Widget}
 */
function objectWidget(workspace, type, id, entries) {
  const { session } = workspace;
  const shared = element("p", { class: "detail-help" });
  const fields = new KeyedList(element("div"));
  const deleting = iconButton("delete", `Delete this ${typeTitle(session, type).toLowerCase()}`, () => {
    /** @type {HTMLElement | null} */ (deleting.closest("[role=tabpanel]"))?.focus({ preventScroll: true });
    deleteObjects(workspace, [id]);
  });
  const update = () => {
    const { header, scaleSet } = session.store;
    /** @type {{key: string, on: string}[]} */
    const columns = header.custom_columns;
    const custom = columns.filter(({ on }) => on === type).map(({ key }) => `custom.${key}`);
    const onScale = entries.filter(
      (entry) => scaleSet.detection || !(entry === "detection" || entry === "target_detection"),
    );
    deleting.hidden = !canChange(session, id);
    const hidden = deleting.hidden ? 0 : countHidden(workspace, [{ id }]);
    setText(shared, hidden ? `Edits here also change ${hiddenRowsText(hidden)}.` : "");
    shared.hidden = !hidden;
    fields.show(
      [...onScale, ...custom].map((entry) =>
        typeof entry === "string"
          ? [entry, () => fieldWidget(session, type, id, entry)]
          : [entry.name, () => entry(session, id)],
      ),
    );
  };
  return {
    node: element("div", { class: "detail-object", "data-id": id }, fields.node, shared, deleting),
    update,
    leave: () => fields.show([]),
  };
}
