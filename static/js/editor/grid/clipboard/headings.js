// Recognises a row of column titles at the top of pasted cells. Importing a file knows many more.
import { columnsOf, fullTitle } from "../columns.js";

/** @import {Column} from "../columns.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Entry} from "./formats.js" */

/** Other titles in common use, as `simplified` leaves them. @type {Record<string, string[]>} */
const ALIASES = {
  item: ["item", "part", "component", "process step", "step", "equipment", "system", "subsystem", "assembly"],
  function: ["function", "process function", "function and requirement"],
  failure_mode: ["mode", "failure"],
  effect: ["effect"],
  severity: ["sev"],
  classification: ["classification"],
  cause: ["cause", "root cause", "cause mechanism"],
  prevention: ["prevention", "prevention control", "control prevention"],
  occurrence: ["occ", "p", "probability", "occurrence rating"],
  detection_control: ["control", "detection control", "control detection", "detection method"],
  detection: ["det"],
  rpn: ["rpn", "risk priority number"],
  action: ["action"],
  owner: ["responsible", "responsibility"],
  due: ["due date", "target date", "target completion date"],
  remarks: ["note", "comment"],
};

/** @param {string} title */
const simplified = (title) =>
  title
    .toLowerCase()
    .replace(/\(.*?\)/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .replace(/\b(?:potential|current|of failure|design|process(?= control))\b|(?<=\w{3}[^s])s\b/g, "")
    .replace(/ +/g, " ")
    .trim();

/** Those of the layout in use come first. @param {GridLogic} grid */
export const knownColumns = ({ store, view }) => [
  ...view.all,
  ...columnsOf(store, "classic"),
  ...columnsOf(store, "aiag_vda"),
];

/**
 * The column under each title, or none at all if the row is not one of titles.
 * @param {GridLogic} grid
 * @param {Entry[]} entries
 * @returns {(Column | undefined)[] | undefined}
 */
export function columnsUnder(grid, entries) {
  const known = knownColumns(grid);
  // A worksheet's own column wins over a standard one with a like title.
  known.sort((one, other) => Number(other.key.startsWith("custom.")) - Number(one.key.startsWith("custom.")));
  const taken = new Set();
  const columns = entries.map(({ text }) => {
    const title = simplified(text);
    const matches = known.filter(
      (column) =>
        title &&
        [simplified(column.title), simplified(fullTitle(column)), ...(ALIASES[column.key] ?? [])].includes(
          title,
        ),
    );
    const [column] = matches;
    // A second S, O, D or RPN is the revised one, and must never replace the first. Items form a path.
    if (!column || (taken.has(column.key) && column.key !== "item")) return undefined;
    taken.add(column.key);
    return column;
  });
  const titled = entries.filter(({ text }) => text.trim()).length;
  const holdsRatings = entries.some(({ text }) => /^\d+$/.test(text.trim()));
  return taken.size >= 2 && taken.size * 2 >= titled && !holdsRatings ? columns : undefined;
}
