// Cutting an object by its name marks it, and the next paste moves it. Cutting other values clears them.
import { upperMode } from "../../data/effects.js";
import { lineage } from "../../data/rows.js";
import { counted, labelOf } from "../../wording.js";
import { isNaming } from "../columns.js";
import { fill } from "../fill.js";
import { NEXT_ROW } from "../layout.js";
import { Plan } from "../plan.js";
import { MOVED_CAUSE, refuseSigned } from "../restructure.js";
import { isWithin, SLOTS, slotOf } from "../slots.js";
import { Objection, whyNoEditing } from "../values.js";

/** @import {Part} from "../../data/model.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Slot} from "../slots.js" */

/** @typedef {{slot: Slot, ids: string[], text: string}} Cut `text` is what went to the clipboard. Once moved, it has no ids. */

/** Systems change the ends of lines on the way. @param {string} text */
const comparable = (text) => text.replace(/\s+/g, " ").trim();

/**
 * @param {GridLogic} grid
 * @param {string} text the selection, as it was copied
 */
export function cut(grid, text) {
  const { selection, session, store } = grid;
  if (!session.canEdit) throw new Objection(whyNoEditing(session));
  const columns = selection.cells.filter((cells) => cells.length);
  const named = columns.filter((cells) => isNaming(cells[0].column) && cells.some(({ id }) => id));
  if (!named.length) return fill(grid, "", "Clear");
  const cells = named.find(([{ column }]) =>
    named.every(([other]) => isWithin(other.column.slot, column.slot)),
  );
  if (!cells)
    throw new Objection("That is only copied. To move, cut one kind of thing, such as causes, or effects.");
  const { slot } = cells[0].column;
  const records = [...new Set(cells.map(({ id }) => store.tree.get(id)))].filter(
    (record) => record !== undefined,
  );
  if (records.some(({ id }) => upperMode(store.tree, id)))
    throw new Objection("That is only copied: an inherited effect cannot be moved.");
  // It stays marked when refused, or the paste that follows would write its name over another's.
  grid.cut = { slot, ids: records.map(({ id }) => id), text: comparable(text) };
  refuseSigned(store.tree, records);
  grid.say(`Cut ${inWords(records, slot)}. Paste where it should go, or press Esc to leave it here.`);
  grid.redraw();
}

/** @type {(records: Part[], slot: Slot) => string} */
const inWords = (records, slot) =>
  records.length > 1
    ? counted(records.length, SLOTS[slot].noun)
    : `the ${SLOTS[slot].noun} “${labelOf(records[0], 40)}”`;

/** Whether the clipboard still holds what was cut. @type {(grid: GridLogic, text: string) => boolean} */
export const holdsCut = (grid, text) => grid.cut?.text === comparable(text);

/** Move what was cut to after the cursor's object of that kind. @param {GridLogic} grid */
export function moveCut(grid) {
  const { selection, layout, store, workspace } = grid;
  const [{ tree }, { cell, lost }, { slot: from = "item", ids = [] } = {}] = [store, selection, grid.cut];
  if (!cell) throw new Objection(`Nothing was moved. ${lost} Pick a cell first.`);
  if (!ids.length)
    throw new Objection("That has been pasted already. Cut it again, or press Esc to paste its text.");
  const records = ids.flatMap((id) => tree.get(id) ?? []);
  if (records.length < ids.length)
    throw new Objection(
      "Nothing was moved: some of what you cut has been deleted. Press Esc to paste its text.",
    );
  refuseSigned(tree, records);
  // A control takes the kind of the column that it is pasted in.
  const slot = SLOTS[from].type === SLOTS[cell.column.slot].type ? cell.column.slot : from;
  const { type, parent, defaults, noun } = SLOTS[slot];
  if (!isWithin(slot, cell.column.slot))
    throw new Objection(`Paste the ${noun} in its own column. To paste only its text, press Esc first.`);

  const isBlank = cell.line.rowId === NEXT_ROW;
  const path = layout.filledAt(
    isBlank ? cell.line : layout.lines[layout.span(cell.line.index, cell.column.slot).bottom],
  );
  const plan = new Plan(tree);
  const parentId = parent ? plan.supply(path, parent) : (tree.get(path.item)?.parent ?? null);
  if (lineage(tree, parentId).some(({ id }) => ids.includes(id)) || ids.includes(path[slot] ?? ""))
    throw new Objection("That is where it is already. Paste in another row, or press Esc to leave it.");
  let after = tree.typeOf(path[slot]) === type ? path[slot] : undefined;
  for (const { id } of records) {
    plan.move(type, id, parentId, { ...(after && { after }), ...(slotOf(tree, id) !== slot && defaults) });
    after = id;
  }
  const widened = type === "cause" && records.some((record) => record.failure_mode !== parentId);
  const note = widened ? ` ${MOVED_CAUSE}` : "";
  grid.propose(plan, {
    verb: "Move",
    notAtCursor: true,
    report: () => `Moved ${inWords(records, slot)}. Nothing was replaced.${note}`,
    done() {
      grid.cut &&= { ...grid.cut, ids: [] };
      workspace.emit("include", ids[0]);
      grid.goTo(ids[0]);
    },
  });
}
