// Narrowing a cause to some of its failure mode's effects.
import { element } from "../../dom.js";
import { ask } from "./ask.js";
import { Plan } from "./plan.js";
import { counted } from "./slots.js";
import { NO_VALUE, Objection } from "./values.js";

/** @import {Operation} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Grid} from "./grid.js" */

const MAX_NAMED = 3;

/** @param {Grid} grid */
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
          element("b", {}, `S ${severity ?? NO_VALUE}`),
        ),
      ),
    ),
  );
}

/**
 * Names the narrowed causes that will not lead to an effect which the operations add or move in.
 * @param {Tree} tree
 * @param {Operation[]} operations
 */
export function missedEffects(tree, operations) {
  const modes = new Set(
    operations.flatMap(({ type, fields }) => (type === "effect" && fields?.failure_mode) || []),
  );
  const causes = [...modes].flatMap((id) => tree.children("cause", id).filter(({ effects }) => effects));
  if (!causes.length) return "";
  const names = causes
    .slice(0, MAX_NAMED)
    .map(({ text }) => `“${text.slice(0, 40) || "Unnamed cause"}”`)
    .join(", ");
  const verb = causes.length > 1 ? "do" : "does";
  return `${counted(causes.length, "narrowed cause")} ${verb} not lead to the new effect: ${names}${causes.length > MAX_NAMED ? "…" : "."}`;
}
