// Adds pasted rows to the worksheet as one step, after the cursor's row.
import { entriesFor } from "../../data/operations.js";
import { differencesIn, summarise } from "../../summary.js";
import { counted } from "../../wording.js";
import { Outline } from "../adding/outline.js";
import { homeBeside, Planting } from "../adding/planting.js";
import { TableRow } from "../adding/table_row.js";
import { NEXT_ROW } from "../layout.js";
import { Objection } from "../values.js";

/** @import {Branch} from "../adding/outline.js" */
/** @import {Column} from "../columns.js" */
/** @import {Cell} from "../layout.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Sheet} from "./formats.js" */

const MAX_OPERATIONS = 100_000;

/**
 * @param {GridLogic} grid
 * @param {Cell} at
 * @param {(Column | undefined)[]} columns
 * @param {Sheet} sheet
 * @param {string[]} [titles]
 */
export function buildRows(grid, at, columns, sheet, titles = []) {
  const { session, store } = grid;
  const above = grid.layout.filledAt(at.line);
  const [effect, mode] = ["effect", "failure_mode"].map((key) =>
    columns.findIndex((column) => column?.key === key),
  );
  const outline = new Outline(store.tree, {
    above,
    home: homeBeside(store.tree, above.item),
    effectFirst: effect >= 0 && effect < mode,
    fillsBlanks: true,
  });
  const rows = sheet
    .filter((entries) => entries.some(({ text }) => text.trim()))
    .map((entries) => new TableRow(session, entries, columns, titles));
  for (const row of rows) outline.add(row);

  const modes = [...branchesIn(outline.root)].filter(({ slot }) => slot === "failure_mode");
  const unreached = modes.flatMap(placeLooseEffects).length;
  const { plan, planted } = new Planting(session, at.line.rowId === NEXT_ROW ? {} : above).plant(
    outline.root,
  );
  let narrowed = 0;
  for (const each of modes) {
    const inherited = store.tree.referrers(each.id ?? "").map(({ id }) => id);
    for (const { id = "", effects } of each.children) {
      if (!effects?.size || effects.size === effectsIn(each).length) continue;
      plan.update("cause", id, { effects: [...[...effects].map((led) => led.id), ...inherited] });
      narrowed++;
    }
  }
  if (plan.operations.length > MAX_OPERATIONS)
    throw new Objection("That is too much to paste at once. Import the file instead.");

  const kept = new Set(rows.flatMap(({ misfits }) => misfits.map(({ title }) => title)));
  const notes = [
    rows.some(({ itemNames }) => itemNames.some((name) => name.includes(" › "))) &&
      "A name with “›” became an item inside an item.",
    narrowed &&
      `${counted(narrowed, "cause")} ${narrowed > 1 ? "lead" : "leads"} only to the effects on the same row.`,
    unreached && `No cause leads to ${counted(unreached, "effect")}, so no RPN counts that severity.`,
    kept.size && `What did not fit under ${[...kept].join(", ")} is kept in Remarks.`,
  ];
  grid.propose(plan, {
    verb: "Paste",
    report(operations) {
      const entries = entriesFor(store, operations);
      const nothing = !differencesIn(session, entries).some(({ was }) => was) && "Nothing was replaced.";
      const what = entries.length
        ? `This ${summarise(session, entries)}.`
        : "The worksheet has all of it already.";
      return [`Pasted ${counted(rows.length, "row")}.`, what, nothing, ...notes].filter(Boolean).join(" ");
    },
    done: () => grid.goTo([...planted.values()][0]?.id ?? ""),
  });
}

/** @type {(branch: Branch) => Generator<Branch>} */
function* branchesIn(branch) {
  for (const child of branch.children) {
    yield child;
    if (child.slot === "item" || child.slot === "function") yield* branchesIn(child);
  }
}

/** @param {Branch} mode */
const effectsIn = ({ children }) => children.filter(({ slot }) => slot === "effect");

/** @param {Iterable<Branch>} effects */
const worst = (effects) =>
  Math.max(0, ...[...effects].map(({ values, record }) => values.severity ?? record?.severity ?? 0));

/**
 * As on import, an effect on a row with no cause joins the causes whose S it does not raise.
 * Returns those that join none.
 * @param {Branch} mode
 */
function placeLooseEffects(mode) {
  const causes = mode.children.filter(({ slot, record }) => slot === "cause" && !record);
  const reached = causes.flatMap(({ effects }) => (effects?.size ? [effects] : []));
  if (!causes.length || reached.length < causes.length) return [];
  const loose = effectsIn(mode).filter((effect) => !effect.record && !reached.some((set) => set.has(effect)));
  for (const effects of reached) {
    const own = worst(effects);
    for (const effect of loose) if (worst([effect]) <= own) effects.add(effect);
  }
  return loose.filter((effect) => !reached.some((set) => set.has(effect)));
}
