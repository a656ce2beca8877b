// Writing to every cell of a selection: clear, fill down, or paste one value.
import { upperMode } from "../data/effects.js";
import { takesInput } from "./columns.js";
import { Plan } from "./plan.js";
import { Objection, parse, textOf, whyReadOnly } from "./values.js";

/** @import {Grid} from "./grid.js" */
/** @import {Cell} from "./layout.js" */

/**
 * All or nothing, as one step.
 * @param {Grid} grid
 * @param {[Cell, string][]} texts
 */
export function writeAll(grid, texts) {
  const plan = new Plan(grid.store.tree);
  const typed = texts.filter(([cell]) => takesInput(cell.column) && !upperMode(grid.store.tree, cell.id));
  let made;
  for (const [cell, text] of typed.length ? typed : texts) {
    const reason = whyReadOnly(grid.session, cell);
    if (reason) throw new Objection(reason);
    const id = plan.write(cell, parse(grid.session, cell.column, text));
    if (id && !cell.id && texts.length === 1) made = { id, key: cell.column.key };
  }
  grid.submit(plan);
  if (made) grid.goTo(made.id, made.key);
}

/**
 * @param {Grid} grid
 * @param {string} text
 */
export function fill(grid, text) {
  writeAll(
    grid,
    grid.selection.cells.flat().map((cell) => [cell, text]),
  );
}

/** Each column's top cell into those below it; a single cell takes the one above. @param {Grid} grid */
export function fillDown(grid) {
  const { selection, layout, session } = grid;
  const { range, cells } = selection;
  if (!range) return;
  const fromAbove = cells.every((column) => column.length === 1);
  if (fromAbove && !range.top) throw new Objection("There is no cell above to fill from.");
  writeAll(
    grid,
    cells.flatMap((column) => {
      const [source, ...targets] = fromAbove
        ? [layout.cell(range.top - 1, column[0].column), ...column]
        : column;
      return targets.map((cell) => /** @type {[Cell, string]} */ ([cell, textOf(session, source)]));
    }),
  );
}
