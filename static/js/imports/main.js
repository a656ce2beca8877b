// The import page: take a file, preview it, take corrections, import.
import { embedded, find } from "../dom.js";
import { runJob } from "./job.js";
import {
  columnChoice,
  counted,
  findings,
  rowTable,
  scaleSetOptions,
  sheetChoice,
  warningList,
} from "./preview.js";

const setup = embedded("import-setup");
const route = `projects/${setup.project}/imports/`;
const field = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (find(`#${id}`));

let upload = "";
/** @type {import("./preview.js").SheetSummary[]} */
let sheets = [];
/** @type {import("./preview.js").Preview | null} */
let shown = null;
/** @type {Map<string, Record<string, any>>} what the user has corrected, by sheet */
const corrections = new Map();
/** @type {Set<string>} */
const ticked = new Set();
/** @type {AbortController | null} */
let running = null;
let importing = false;

/**
 * Runs one job at a time: a newer one takes the place of a preview still under way.
 * @param {string} path
 * @param {object | FormData} body
 * @param {string} step
 * @returns {Promise<any>} nothing where it failed or was overtaken
 */
async function run(path, body, step) {
  running?.abort();
  const own = new AbortController();
  running = own;
  showProblem("");
  showProgress({ progress: 0, step });
  try {
    return await runJob(path, body, (job) => showProgress({ ...job, step: job.step || step }), own.signal);
  } catch (error) {
    const offline = error instanceof TypeError && "The server cannot be reached. Try again.";
    if (!own.signal.aborted) showProblem(offline || /** @type {Error} */ (error).message);
  } finally {
    if (running === own) running = null;
    showBar();
  }
}

/** @param {string} message */
function showProblem(message) {
  find("#problem").textContent = message;
  find("#problem").hidden = !message;
  showBar();
}

/** @param {{progress: number, step: string}} job */
function showProgress({ progress, step }) {
  if (find("#step").textContent !== step) find("#step").textContent = step;
  if (progress > 1) find("#progress").setAttribute("value", String(progress));
  else find("#progress").removeAttribute("value");
}

function showBar() {
  const blocked = !ticked.size || Boolean(shown?.problem && ticked.has(shown.sheet));
  find("#import-bar").hidden = !running && !shown && find("#problem").hidden;
  find("#working").hidden = !running;
  find("#preview").ariaBusy = String(Boolean(running));
  find("#preview").inert = importing;
  field("another-file").disabled = importing;
  field("import").hidden = !shown;
  field("import").disabled = importing || blocked;
  field("import").textContent = ticked.size > 1 ? `Import ${ticked.size} sheets` : "Import";
  find("#summary").textContent = shown && !running && find("#problem").hidden ? summary(shown) : "";
}

/** @param {import("./preview.js").Preview} preview */
function summary({ sheet, row_count, warning_count }) {
  if (!ticked.size) return "Tick a sheet to import.";
  const counts = `${counted(row_count, "row")} and ${counted(warning_count, "warning")}`;
  const unticked = ticked.has(sheet) ? "" : ", which is not ticked";
  return `${counts}${sheets.length > 1 ? ` on “${sheet}”${unticked}` : ""}. Nothing is imported yet.`;
}

/** @param {File | undefined} file */
async function takeFile(file) {
  if (!file || importing) return;
  shown = null;
  corrections.clear();
  ticked.clear();
  showPage("");
  if (file.size > setup.maxBytes) {
    running?.abort();
    return showProblem(
      `This file has ${Math.ceil(file.size / 2 ** 20)} MB; the limit is ${setup.maxBytes / 2 ** 20} MB.`,
    );
  }
  const body = new FormData();
  body.set("file", file);
  const result = await run(`${route}preview/`, body, `Uploading ${file.name}`);
  if (!result) return;
  upload = result.upload;
  ticked.add(result.previews[0].sheet);
  showPage(file.name);
  showPreview(result);
  find("#import-heading").focus();
}

/** @param {string} fileName blank while there is none */
function showPage(fileName) {
  find("#import-heading").textContent = `Import ${fileName || "a spreadsheet"}`;
  for (const id of ["preview", "another-file"]) find(`#${id}`).hidden = !fileName;
  for (const node of document.querySelectorAll("#drop-zone, #recent"))
    node.toggleAttribute("hidden", !!fileName);
}

/** @param {string} sheet */
async function previewSheet(sheet) {
  const result = await run(
    `${route}preview/`,
    { upload, sheet, ...corrections.get(sheet) },
    "Reading the file",
  );
  if (result) showPreview(result);
}

/** @param {Record<string, any>} changes @param {{reread?: boolean}} [options] */
function correct(changes, { reread = true } = {}) {
  if (!shown) return;
  corrections.set(shown.sheet, { ...corrections.get(shown.sheet), ...changes });
  if (reread) previewSheet(shown.sheet);
}

/** @param {string} letter @param {string} meaning */
function correctColumn(letter, meaning) {
  const columns = { ...corrections.get(shown?.sheet ?? "")?.columns };
  // A meaning that only one column can have moves to the column that was given it last.
  for (const other of setup.repeatable.includes(meaning) ? [] : Object.keys(columns)) {
    if (columns[other] === meaning) columns[other] = "custom";
  }
  correct({ columns: { ...columns, [letter]: meaning } });
}

/** @param {{sheets: typeof sheets, previews: import("./preview.js").Preview[]}} result */
function showPreview(result) {
  const [preview] = result.previews;
  const focused = document.activeElement?.id;
  const same = shown?.sheet === preview.sheet;
  const own = corrections.get(preview.sheet) ?? {};
  shown = preview;
  sheets = result.sheets;
  find("#sheets").hidden = sheets.length < 2;
  find("#sheet-list").replaceChildren(...sheets.map(drawSheet));
  if (!(same && focused === "title")) field("title").value = own.title || preview.title;
  field("kind").value = own.kind ?? preview.kind;
  field("header_row").value = String(own.header_row ?? preview.header_rows.at(-1) ?? "");
  field("points").value = String(preview.points);
  field("has_detection").checked = preview.has_detection;
  find("#scale_set").replaceChildren(...scaleSetOptions(preview));
  find("#found").textContent = findings(preview);
  find("#found").hidden = !findings(preview);
  find("#columns").replaceChildren(
    ...preview.columns.map((column) =>
      columnChoice(column, setup.meanings, (meaning) => correctColumn(column.letter, meaning)),
    ),
  );
  find("#warnings").replaceChildren(...warningList(preview));
  find("#warnings").hidden = !preview.warning_count;
  find("#rows").replaceChildren(...rowTable(preview));
  showProblem(preview.problem ?? "");
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** @param {import("./preview.js").SheetSummary} sheet @param {number} index */
function drawSheet(sheet, index) {
  return sheetChoice(sheet, index, {
    ticked: ticked.has(sheet.name),
    shown: sheet.name === shown?.sheet,
    onshow: () => previewSheet(sheet.name),
    ontick(isTicked) {
      if (isTicked) ticked.add(sheet.name);
      else ticked.delete(sheet.name);
      showBar();
    },
  });
}

async function importTicked() {
  const chosen = sheets.filter(({ name }) => ticked.has(name));
  const body = { upload, sheets: chosen.map(({ name }) => ({ sheet: name, ...corrections.get(name) })) };
  importing = true;
  const result = await run(route, body, "Waiting for a worker");
  if (result) {
    const worthReading = result.warning_count || result.worksheets.length > 1;
    location.assign(
      (worthReading ? setup.reportUrl : setup.worksheetUrl).replace(setup.anyId, result.worksheet),
    );
  } else {
    importing = false;
    showBar();
  }
}

/** @param {string} id @param {(input: HTMLInputElement) => void} handle */
function onChange(id, handle) {
  field(id).addEventListener("change", () => handle(field(id)));
}

onChange("file", (input) => {
  takeFile(input.files?.[0]);
  input.value = ""; // so that the same file, once mended, can be chosen again
});
onChange("title", ({ value }) => correct({ title: value.trim() || undefined }, { reread: false }));
onChange("kind", ({ value }) => correct({ kind: value }, { reread: false }));
onChange("header_row", ({ valueAsNumber }) => correct({ header_row: valueAsNumber || undefined }));
onChange("points", ({ value }) => correct({ points: Number(value), scale_set: undefined }));
onChange("has_detection", ({ checked }) => correct({ has_detection: checked, scale_set: undefined }));
onChange("scale_set", ({ value }) => correct({ scale_set: value || undefined }));
find("#another-file").addEventListener("click", () => field("file").click());
find("#import").addEventListener("click", importTicked);
find("#preview").addEventListener("submit", (event) => event.preventDefault());

// The whole window takes a drop: a near miss would otherwise have the browser open the file.
for (const type of ["dragover", "dragleave", "drop"]) {
  window.addEventListener(type, (event) => {
    const { dataTransfer } = /** @type {DragEvent} */ (event);
    if (!dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    find("#drop-zone").classList.toggle("dragging", type === "dragover");
    if (type === "drop") takeFile(dataTransfer.files[0]);
  });
}
window.addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
