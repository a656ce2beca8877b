// Draws the parts of an import's preview.
import { element } from "../dom.js";

/**
 * @typedef {{letter: string, title: string, meaning: string, samples: string[]}} Column
 * @typedef {{name: string, filled: boolean, rows: number, hidden: boolean, example: boolean}} SheetSummary
 * @typedef {object} Preview
 * @property {string} sheet
 * @property {string | null} problem
 * @property {string} title
 * @property {string} kind
 * @property {number[]} header_rows
 * @property {Column[]} columns
 * @property {boolean} remembered
 * @property {boolean} own_export
 * @property {number} points
 * @property {boolean} has_detection
 * @property {boolean} scale_stated
 * @property {string | null} scale_set
 * @property {string} scale_set_name
 * @property {{id: string, name: string}[]} scale_sets
 * @property {number} row_count
 * @property {any[]} rows
 * @property {number} warning_count
 * @property {{cell: string, message: string}[]} warnings
 */

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {SheetSummary} sheet
 * @param {number} index
 * @param {{ticked: boolean, shown: boolean, ontick: (ticked: boolean) => void, onshow: () => void}} state
 */
export function sheetChoice(sheet, index, { ticked, shown, ontick, onshow }) {
  const notes = [sheet.filled ? counted(sheet.rows, "row") : "no FMEA found", sheet.hidden && "hidden"];
  return element(
    "span",
    { class: "import-sheet" },
    element("input", {
      id: `tick-${index}`,
      type: "checkbox",
      checked: ticked,
      "aria-label": `Import ${sheet.name}`,
      onchange: (event) => ontick(event.target.checked),
    }),
    element(
      "button",
      { id: `show-${index}`, type: "button", "aria-pressed": String(shown), onclick: onshow },
      sheet.name,
      element("span", { class: "muted small" }, notes.filter(Boolean).join(", ")),
    ),
  );
}

/**
 * @param {Column} column
 * @param {Record<string, string>} meanings
 * @param {(meaning: string) => void} onchoose
 */
export function columnChoice({ letter, title, meaning, samples }, meanings, onchoose) {
  const id = `column-${letter}`;
  const unmapped = meaning === "custom" || meaning === "ignore";
  return element(
    "div",
    { class: `card field import-column${unmapped ? " unmapped" : ""}` },
    element(
      "label",
      { for: id, title },
      element("span", { class: "badge" }, letter),
      " ",
      title || "No title",
    ),
    element(
      "select",
      { id, onchange: (event) => onchoose(event.target.value) },
      Object.entries(meanings).map(([value, label]) =>
        element("option", { value, selected: value === meaning }, label),
      ),
    ),
    element("span", { class: "help", title: samples.join("\n") }, samples.join(" · ") || "Empty"),
  );
}

/** @param {Preview} preview */
export function scaleSetOptions({ scale_set, scale_set_name, scale_sets }) {
  const offered = scale_set ? scale_sets : [{ id: "", name: `New: ${scale_set_name}` }, ...scale_sets];
  return offered.map(({ id, name }) =>
    element("option", { value: id, selected: id === (scale_set ?? "") }, name),
  );
}

/** @param {Preview} preview */
export function findings({ problem, own_export, remembered, scale_stated }) {
  if (problem)
    return "If this sheet holds an FMEA, give its header row, and say below what each column means.";
  return [
    own_export && "This is a Team FMEA export, so its structure is known. Changing a column sets that aside.",
    remembered && "The columns are mapped as they were last corrected for this layout.",
    !scale_stated && "The file does not state its scale, so check the ratings above.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {Preview} preview */
export function warningList({ warnings, warning_count }) {
  if (!warning_count) return [];
  const listed = warnings.length < warning_count ? `, the first ${warnings.length} listed` : "";
  const rows = warnings.map(({ cell, message }) =>
    element("tr", {}, element("th", { scope: "row" }, cell), element("td", { class: "text" }, message)),
  );
  return [
    element("h3", {}, counted(warning_count, "warning") + listed),
    table("import-warnings", "List of warnings", ["Cell", "Warning"], [], rows),
  ];
}

/** @param {Preview} preview */
export function rowTable({ rows, row_count, has_detection, points }) {
  if (!rows.length) return [];
  /** @param {(row: any) => string[]} read */
  const text = (read) => (/** @type {any} */ row) =>
    element("td", { class: "text" }, read(row).filter(Boolean).join("\n"));
  /** @param {string} field */
  const number = (field) => (/** @type {any} */ row) => {
    const mark = field === "severity" && row.top_severity && "top-severity";
    return element("td", { class: "number" }, element("span", { class: mark }, row[field]));
  };
  const priority = (/** @type {any} */ { action_priority: letter }) =>
    element(
      "td",
      {},
      letter && element("span", { class: `priority priority-${letter.toLowerCase()}` }, letter),
    );
  const cells = Object.entries({
    Row: number("source_row"),
    Item: text((row) => [row.item_path.join(" › ")]),
    Function: text((row) => [row.function]),
    "Failure mode": text((row) => [row.failure_mode]),
    Effects: text((row) => row.effects),
    S: number("severity"),
    Cause: text((row) => [row.cause]),
    O: number("occurrence"),
    Controls: text((row) => row.controls.map((/** @type {any} */ control) => control.text)),
    ...(has_detection ? { D: number("detection"), RPN: number("rpn") } : { "S × O": number("rpn") }),
    ...(has_detection && points === 10 && { AP: priority }),
    Actions: text((row) => row.actions.map((/** @type {any} */ action) => action.text)),
    ...(rows.some((row) => row.revised_rpn) && { Revised: number("revised_rpn") }),
  });
  const heading = rows.length < row_count ? `The first ${rows.length} of ` : "";
  return [
    element("h3", {}, heading + counted(row_count, "row")),
    table(
      "import-rows",
      "Table of rows",
      cells.map(([title]) => title),
      ["Row", "S", "O", "D", "RPN", "S × O", "Revised"],
      rows.map((row) => element("tr", {}, ...cells.map(([, cell]) => cell(row)))),
    ),
  ];
}

/**
 * @param {string} className
 * @param {string} label
 * @param {string[]} titles
 * @param {string[]} numeric
 * @param {HTMLElement[]} rows
 */
function table(className, label, titles, numeric, rows) {
  const head = titles.map((title) => element("th", { class: numeric.includes(title) && "number" }, title));
  return element(
    "div",
    { class: `table-frame ${className}`, tabindex: 0, role: "group", "aria-label": label },
    element(
      "table",
      { class: "table" },
      element("thead", {}, element("tr", {}, head)),
      element("tbody", {}, rows),
    ),
  );
}
