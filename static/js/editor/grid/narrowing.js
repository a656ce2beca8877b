// Narrowing a cause to some of its failure mode's effects.
import { element } from "../../dom.js";
import { effectsOf } from "../data/effects.js";
import { effectTicks } from "../narrowing.js";
import { labelOf } from "../wording.js";
import { ask } from "./ask.js";
import { Objection } from "./values.js";

/** @import {Grid} from "./grid.js" */

/** @param {Grid} grid */
export function askWhichEffects(grid) {
  const { store, session } = grid;
  const cause = store.tree.get(grid.selection.cell?.line.cause);
  if (!cause) throw new Objection("There is no cause in this row yet.");
  if (!effectsOf(store.tree, cause.failure_mode).length && !cause.effects)
    throw new Objection("This failure mode has no effects yet.");
  const ticks = effectTicks(session, cause.id);
  ticks.update();
  const subject = cause.text ? `“${labelOf(cause, 200)}”` : "The cause";
  ask(
    grid,
    {
      title: "Which effects does this cause lead to?",
      confirm: "Done",
      closed: store.on("change", ticks.update),
    },
    element("p", { class: "muted text" }, `${subject} takes the highest severity among those ticked.`),
    ticks.node,
  );
}
