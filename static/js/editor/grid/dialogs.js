// The questions that commands ask, and the list of shortcuts.
import { element } from "../../dom.js";
import { PARENTS } from "../data/model.js";
import { ask, labelled } from "./ask.js";
import { describe } from "./chords.js";
import { COMMANDS } from "./commands.js";
import { Plan } from "./plan.js";
import { refuseSigned, selectedObjects } from "./restructure.js";
import { counted, SLOTS } from "./slots.js";
import { Objection, UNRATED } from "./values.js";

/** @import {Part, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Grid} from "./grid.js" */

const MAX_PARENTS_LISTED = 100;

/** Keys that are no command of the grid's. @type {[group: string, title: string, ...keys: string[]][]} */
const OTHER_KEYS = [
  ["Move", "Next and previous cell", "Tab", "Shift+Tab"],
  ["Move", "Start and end of the row", "Home", "End"],
  ["Move", "First and last row", "Ctrl+ArrowUp", "Ctrl+ArrowDown"],
  ["Move", "Leave the grid", "Esc, then Tab"],
  ["Move", "Tree, grid, details", "Alt+1", "Alt+2", "Alt+3"],
  ["Move", "Question about a conflict", "Alt+4"],
  ["While typing", "Save and go down", "Enter"],
  ["While typing", "Save and go right", "Tab"],
  ["While typing", "New line", "Alt+Enter", "Shift+Enter"],
  ["While typing", "Cancel", "Escape"],
  ["Select", "A range", "Shift+arrows"],
  ["Structure tree", "Show only this item", "Enter"],
  ["Structure tree", "Rename", "F2"],
  ["Structure tree", "Add inside, or below", "Insert", "Shift+Enter"],
  ["Structure tree", "Move or indent", "Alt+arrows"],
];
const GROUPS = ["Add", "While typing", "Move", "Edit", "Arrange", "Select", "Look", "Structure tree"];

/** @param {Grid} grid */
export function showShortcuts(grid) {
  const commands = Object.values(COMMANDS).map(({ group, title, keys = [] }) => [
    group,
    title.replace("Another %", "Another in this column").replace(" %", ""),
    ...keys,
  ]);
  const sections = GROUPS.map((name) => {
    const entries = [...OTHER_KEYS, ...commands].filter(([group]) => group === name);
    const list = entries.map(([, title, ...keys]) =>
      element(
        "div",
        {},
        element("dt", {}, title),
        element(
          "dd",
          {},
          keys.map((key) => element("kbd", {}, describe(key))),
        ),
      ),
    );
    return element("section", {}, element("h3", {}, name), element("dl", {}, list));
  });
  ask(
    grid,
    { title: "Keyboard shortcuts", wide: true },
    element("div", { class: "shortcuts", tabindex: 0, role: "group", "aria-label": "Shortcuts" }, sections),
  );
}

/** Narrow the cursor's cause to some of its failure mode's effects. @param {Grid} grid */
export function askWhichEffects(grid) {
  const { tree } = grid.store;
  const cause = tree.get(grid.selection.cell?.line.cause);
  if (!cause) throw new Objection("There is no cause in this row yet.");
  const effects = [...tree.children("effect", cause.failure_mode)];
  if (!effects.length && !cause.effects) throw new Objection("This failure mode has no effects yet.");
  const all = element("input", { type: "checkbox", checked: !cause.effects });
  const boxes = effects.map(({ id }) =>
    element("input", { type: "checkbox", checked: cause.effects?.includes(id) ?? true }),
  );
  all.addEventListener("change", () => {
    if (all.checked) for (const box of boxes) box.checked = true;
  });
  for (const box of boxes) {
    box.addEventListener("change", () => {
      all.checked = boxes.every(({ checked }) => checked);
    });
  }
  const answer = () => {
    const plan = new Plan(grid.store.tree);
    const chosen = all.checked
      ? null
      : effects.filter((_, index) => boxes[index].checked).map(({ id }) => id);
    plan.update("cause", cause.id, { effects: chosen }, { effects: cause.effects });
    grid.submit(plan);
  };
  ask(
    grid,
    { title: "Which effects does this cause lead to?", confirm: "Save", answer },
    element(
      "p",
      { class: "muted text" },
      `${cause.text ? `“${cause.text.slice(0, 200)}”` : "The cause"} takes the highest severity among those ticked.`,
    ),
    element(
      "div",
      { class: "tick-list" },
      element("label", {}, all, element("span", {}, "All, including effects added later")),
      effects.map(({ text, severity }, index) =>
        element(
          "label",
          {},
          boxes[index],
          element("span", { class: "text" }, `${index + 1}. ${text || "Unnamed effect"}`),
          element("b", {}, `S ${severity ?? UNRATED}`),
        ),
      ),
    ),
  );
}

/**
 * Every object of a type, each with the names that lead to it.
 * @param {Tree} tree
 * @param {PartType} type
 * @param {Set<string>} excluded objects to leave out, with all below them
 */
function candidates(tree, type, excluded) {
  /** @type {{id: string, label: string}[]} */
  const found = [];
  /** @type {Partial<Record<PartType, PartType[]>>} */
  const below = { item: ["function", "item"], function: ["failure_mode"], failure_mode: ["cause"] };
  /** @type {(at: PartType, record: Part, before: string) => void} */
  const visit = (at, record, before) => {
    if (excluded.has(record.id)) return;
    const label = before + ((record.name ?? record.text).slice(0, 80) || "(unnamed)");
    if (at === type) found.push({ id: record.id, label });
    if (at === type && type !== "item") return;
    for (const inner of type === "item" ? [type] : (below[at] ?? [])) {
      for (const child of tree.children(inner, record.id)) visit(inner, child, `${label} › `);
    }
  };
  for (const item of tree.children("item", null)) visit("item", item, "");
  return found;
}

/** @param {Grid} grid */
export function askForParent(grid) {
  const { tree } = grid.store;
  const { type, noun, records, parent = "item" } = selectedObjects(grid);
  refuseSigned(tree, records);
  const { field } = PARENTS[type];
  const parents = [
    ...(type === "item" ? [{ id: "", label: "(top level)" }] : []),
    ...candidates(tree, SLOTS[parent].type, new Set(records.map(({ id }) => id))),
  ].filter(({ id }) => records.some((record) => (record[field] ?? "") !== id));
  if (!parents.length) throw new Objection(`There is no other ${SLOTS[parent].noun} to move it to.`);

  const list = element("select", { size: 10, required: true, "aria-label": "New parent" });
  const search = element("input", { type: "search", autocomplete: "off" });
  const narrow = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = parents.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
    list.replaceChildren(
      ...matching
        .slice(0, MAX_PARENTS_LISTED)
        .map(({ id, label }) => element("option", { value: id || "top", title: label }, label)),
    );
    list.selectedIndex = 0;
  };
  search.addEventListener("input", narrow);
  search.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    list.selectedIndex = Math.max(0, Math.min(list.selectedIndex + step, list.length - 1));
  });
  narrow();

  const answer = () => {
    const parentId = list.value === "top" ? null : list.value;
    const plan = new Plan(grid.store.tree);
    for (const record of records)
      plan.update(type, record.id, { [field]: parentId }, { [field]: record[field] });
    grid.submit(plan);
    grid.goTo(records[0].id);
    if (type === "cause") grid.say("A moved cause leads to all the effects of its new failure mode.");
  };
  const form = ask(
    grid,
    { title: `Move ${counted(records.length, noun)}`, confirm: "Move", wide: true, answer },
    labelled(`Find the ${SLOTS[parent].noun} to move to`, search),
    list,
  );
  list.addEventListener("dblclick", () => form.requestSubmit());
}
