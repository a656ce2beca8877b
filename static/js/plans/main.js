// A plan's page: saves what is typed, and reads the page again whenever the worksheet has changed.
import { api, Refusal } from "../api.js";
import { find } from "../dom.js";
import { Connection } from "../editor/data/connection.js";
import { Outbox } from "../editor/data/outbox.js";
import { Shelf } from "../editor/data/shelf.js";
import { setText } from "../editor/widgets.js";
import { counted } from "../editor/wording.js";
import { cellsIn } from "./cells.js";
import { Edits } from "./edits.js";
import { mountKeyboard } from "./keyboard.js";
import { Sheet } from "./sheet.js";

const PAUSE_MS = 400; // between readings, at the least

const root = find("#plan");
const { worksheet = "", user = "" } = root.dataset;
const outbox = new Outbox(worksheet, await new Shelf(user, worksheet).open());
const edits = new Edits(outbox);
const sheet = new Sheet(root, edits);
const connection = new Connection(worksheet);
let shownSeq = Number(root.dataset.seq);
let latestSeq = shownSeq;
let reading = false;

/** @param {string} text */
function complain(text) {
  const notice = find("#plan-notice");
  notice.textContent = text;
  notice.hidden = !text;
}

function standing() {
  const kept = `${counted(outbox.waiting, "edit")} kept in this browser`;
  if (outbox.trouble) return outbox.trouble === "offline" ? `Offline · ${kept}` : `Sign in again · ${kept}`;
  if (edits.refused.length) return `${counted(edits.refused.length, "edit")} not saved`;
  if (sheet.typing) return "Editing";
  // Until the page is read again, its figures are those from before the edit.
  if (outbox.waiting || outbox.steps.some((step) => step.seq)) return "Saving…";
  return cellsIn(root).length ? "Saved" : "";
}

const showStanding = () => setText(find("#plan-state"), standing());

function draw() {
  outbox.settle(shownSeq);
  sheet.draw();
  showStanding();
}

async function readPage() {
  const response = await fetch(location.href, { cache: "no-store" });
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("plan");
  if (!fresh) {
    if (response.status >= 500) return;
    latestSeq = shownSeq;
    complain("This page no longer follows the worksheet. Reload it to see why.");
  } else if (sheet.adopt(fresh)) {
    shownSeq = Number(fresh.dataset.seq);
    draw();
  }
}

/** @param {number} seq a version that the worksheet is known to have reached */
async function catchUp(seq) {
  latestSeq = Math.max(latestSeq, seq);
  if (reading) return;
  reading = true;
  while (shownSeq < latestSeq && !document.hidden) {
    const started = performance.now();
    await readPage().catch(() => {}); // offline: the loop tries again
    // A large worksheet is slow to read, so it is read less often.
    await new Promise((resolve) => setTimeout(resolve, Math.max(PAUSE_MS, performance.now() - started)));
  }
  reading = false;
}

async function undo() {
  if (outbox.waiting) return complain("Your last edit is still being saved. Undo it once it is.");
  edits.made = edits.made.filter((step) => step.seq);
  const step = edits.made.at(-1);
  if (!step) return;
  try {
    const { seq } = await api("POST", `worksheets/${worksheet}/undo/`, { seq: step.seq, op_id: step.id });
    edits.made = edits.made.filter((other) => other !== step);
    catchUp(seq);
  } catch (error) {
    complain(
      error instanceof Refusal ? error.message : "The server cannot be reached, so nothing was undone.",
    );
  }
}

outbox.on("change", draw);
outbox.on("saved", ({ seq }) => catchUp(seq));
connection.on("message", ({ seq }) => seq && catchUp(seq));
connection.on("open", () => outbox.retryNow());
connection.on("poll", () =>
  api("GET", `worksheets/${worksheet}/`).then(
    ({ seq }) => catchUp(seq),
    () => {},
  ),
);
document.addEventListener("visibilitychange", () => catchUp(latestSeq));
root.addEventListener("input", () => complain(""));
mountKeyboard(sheet, { undo, complain });
for (const name of ["input", "keydown", "focusout"]) root.addEventListener(name, showStanding);

draw();
outbox.send();
connection.start();
