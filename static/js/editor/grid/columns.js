// Every column that the grid can show, and the two layouts that arrange them.
import { nameField } from "./slots.js";

/** @import {Fields, Part} from "../data/model.js" */
/** @import {Store} from "../data/store.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Slot} from "./slots.js" */

/**
 * @typedef {object} Column
 * @property {string} key kept in users' saved views
 * @property {string} title
 * @property {string} [name] the title in full, where that is an abbreviation
 * @property {Slot} slot
 * @property {string} field
 * @property {"text" | "rating" | "choice" | "owner" | "due" | "risk" | "outcome" | "derived"} kind
 * @property {number} width
 * @property {boolean} [optional] hidden until asked for
 * @property {"severity" | "occurrence" | "detection"} [factor]
 * @property {boolean} [startsMode] it stands before the failure mode, so the row's failure mode is not known yet when it is typed
 * @property {Fields} [defaults] for an object made by typing here
 * @property {(record: Part) => boolean} [holds] which of the slot's objects belong in this column
 * @property {(tree: Tree, item: Part) => string[]} [derive]
 */

/** @typedef {"classic" | "aiag_vda"} LayoutName */

/** @type {Record<LayoutName, string>} */
export const LAYOUT_TITLES = { classic: "Classic", aiag_vda: "AIAG-VDA" };

/** @type {Record<LayoutName, string>} */
const LAYOUTS = {
  classic: `item function requirement failure_mode category effect effect_level severity classification
    cause mechanism prevention occurrence detection_control detection rpn action_priority
    action aim action_type owner due target_severity target_occurrence target_detection status taken completed_at
    revised_severity revised_occurrence revised_detection revised_rpn revised_action_priority remarks`,
  aiag_vda: `higher_level item lower_level higher_function function requirement lower_function
    effect effect_level severity failure_mode category classification
    cause mechanism prevention occurrence detection_control detection action_priority rpn
    prevention_action detection_action action_type owner due target_severity target_occurrence target_detection
    status taken completed_at
    revised_severity revised_occurrence revised_detection revised_action_priority revised_rpn remarks`,
};

/** @type {Record<string, Partial<Column>>} */
const IN_AIAG_VDA = {
  item: { title: "Focus element", width: 96 },
  function: { width: 112 },
  effect: { title: "Failure effect", width: 128, startsMode: true },
  effect_level: { startsMode: true },
  severity: { startsMode: true },
  failure_mode: { width: 116 },
  cause: { title: "Failure cause", width: 138 },
  prevention: { title: "Prevention control", width: 110 },
  detection_control: { title: "Detection control", width: 110 },
  classification: { optional: true },
};

/** @type {Record<string, string>} */
const ITEM_TITLES = {
  process: "Process step",
  machinery: "Equipment",
  operational: "Activity",
  software: "Component",
};

/** @type {(key: string, title: string, slot: Slot, width: number, more?: Partial<Column>) => Column} */
const column = (key, title, slot, width, more) => ({
  key,
  title,
  slot,
  width,
  field: key,
  kind: "text",
  ...more,
});

/** @type {(tree: Tree, items: readonly (Part | undefined)[]) => string[]} */
const functionsOf = (tree, items) =>
  items.flatMap((item) => (item ? tree.children("function", item.id).map(({ text }) => text) : []));

/** @type {(key: string, title: string, derive: Column["derive"], optional?: boolean) => Column} */
const structure = (key, title, derive, optional) =>
  column(key, title, "item", 92, { kind: "derived", derive, optional });

/** @param {Store} store */
function catalogue({ header, scaleSet }) {
  const [text, optional] = [{ field: "text" }, { optional: true }];
  const controls = { design: "Design controls", process: "Process controls" }[String(header.kind)];
  /** @type {(kind: string) => Partial<Column>} */
  const control = (kind) => ({
    ...text,
    title: controls ? `${controls}: ${kind.toLowerCase()}` : `${kind} controls`,
  });
  const factors = /** @type {const} */ (["severity", "occurrence", "detection"]).filter(
    (factor) => scaleSet[factor],
  );
  const risk = scaleSet.risk_title;

  const columns = [
    column("item", ITEM_TITLES[header.kind] ?? "Item", "item", 108, { field: "name" }),
    structure("higher_level", "Next higher level", (tree, item) => [tree.parent(item.id)?.name ?? ""]),
    structure("lower_level", "Next lower level", (tree, item) =>
      tree.children("item", item.id).map(({ name }) => name),
    ),
    structure(
      "higher_function",
      "Higher-level function",
      (tree, item) => functionsOf(tree, [tree.parent(item.id)]),
      true,
    ),
    structure(
      "lower_function",
      "Lower-level function",
      (tree, item) => functionsOf(tree, tree.children("item", item.id)),
      true,
    ),
    column("function", "Function", "function", 124, text),
    column("requirement", "Requirement", "function", 130, optional),
    column("failure_mode", "Failure mode", "failure_mode", 132, text),
    column("category", "Category", "failure_mode", 100, optional),
    column("classification", "Class", "failure_mode", 48),
    column("effect", "Effects", "effect", 152, text),
    column("effect_level", "Effect level", "effect", 88, { kind: "choice", field: "level", ...optional }),
    column("cause", "Causes", "cause", 168, text),
    column("mechanism", "Mechanism", "cause", 100, optional),
    column("prevention", "", "prevention", 128, control("Prevention")),
    column("detection_control", "", "detection", 128, control("Detection")),
    column("rpn", risk, "cause", 56, { kind: "risk" }),
    column("action", "Recommended actions", "action", 190, text),
    column("prevention_action", "Prevention action", "action", 170, {
      ...text,
      defaults: { aim: "prevent" },
      holds: ({ aim }) => aim !== "detect",
    }),
    column("detection_action", "Detection action", "action", 170, {
      ...text,
      defaults: { aim: "detect" },
      holds: ({ aim }) => aim === "detect",
    }),
    column("aim", "Aim", "action", 80, { kind: "choice", ...optional }),
    column("action_type", "Action type", "action", 110, { kind: "choice", field: "type", ...optional }),
    column("owner", "Owner", "action", 110, { kind: "owner" }),
    column("due", "Due", "action", 92, { kind: "due" }),
    column("status", "Status", "action", 104, { kind: "outcome" }),
    column("taken", "Action taken", "action", 170, { kind: "outcome" }),
    column("completed_at", "Completed", "action", 92, { kind: "outcome" }),
    column("revised_rpn", `Revised ${risk}`, "cause", 72, { kind: "risk" }),
    column("remarks", "Remarks", "cause", 180),
  ];
  for (const factor of factors) {
    const letter = factor[0].toUpperCase();
    const [slot, width] =
      factor === "severity" ? /** @type {const} */ (["effect", 44]) : /** @type {const} */ (["cause", 36]);
    columns.push(
      column(factor, letter, slot, width, { kind: "rating", factor, name: letter + factor.slice(1) }),
      column(`target_${factor}`, `Target ${letter}`, "action", 56, { kind: "rating", factor, ...optional }),
      column(`revised_${factor}`, `Revised ${letter}`, "cause", 62, { kind: "risk" }),
    );
  }
  if (scaleSet.has_action_priority) {
    columns.push(
      column("action_priority", "AP", "cause", 40, { kind: "risk", name: "Action Priority" }),
      column("revised_action_priority", "Revised AP", "cause", 62, { kind: "risk" }),
    );
  }
  return new Map(columns.map((found) => [found.key, found]));
}

/**
 * All of a layout's columns, hidden ones too.
 * @param {Store} store
 * @param {LayoutName} layout
 * @returns {Column[]}
 */
export function columnsOf(store, layout) {
  const known = catalogue(store);
  const columns = LAYOUTS[layout].split(/\s+/).flatMap((key) => {
    const found = known.get(key);
    return found ? [{ ...found, ...(layout === "aiag_vda" && IN_AIAG_VDA[key]) }] : [];
  });
  // Custom columns come last, so that they never push the ratings off the screen.
  for (const { key, title, on } of store.header.custom_columns)
    columns.push(column(`custom.${key}`, title, on, 130));
  return columns;
}

/** @param {Column} column */
export const fullTitle = (column) => column.name ?? column.title;

/** Whether it holds its object's name. @param {Column} column */
export const isNaming = ({ slot, field }) => field === nameField(slot);

/** Whether users type into it. @param {Column} column */
export const takesInput = ({ kind }) => kind !== "risk" && kind !== "outcome" && kind !== "derived";
