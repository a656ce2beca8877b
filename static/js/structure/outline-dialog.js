// Pasting an indented list or a bill of materials, with a preview of the tree that the server reads in it.
import { api } from "../api.js";
import { element } from "../dom.js";
import { attempt, showProblem } from "./saving.js";

/** @typedef {{id: string, parent: string | null, name: string, part_number: string, description: string, level: string, depth: number, exists: boolean}} OutlineItem */

const SETTLE_MS = 200;
const PREVIEWED = 500;
const EXAMPLE = "Toy car\n  Body\n  Drive\n    Motor\n    Gearbox";

document.head.append(
  element("link", { rel: "stylesheet", href: new URL("../../css/outline_dialog.css", import.meta.url).href }),
);

/**
 * @param {object} options
 * @param {string} options.worksheetId
 * @param {{id: string, name: string} | null} options.parent an item that the list may go inside
 * @param {string} [options.text]
 * @param {(items: OutlineItem[], body: object) => unknown} options.add given the preview, and what asked for it
 */
export function openOutlineDialog({ worksheetId, parent, text = "", add }) {
  const box = element("textarea", { id: "outline-text", placeholder: EXAMPLE, spellcheck: "false" }, text);
  const inside = element("input", { type: "checkbox", checked: Boolean(parent) });
  const list = element("ul", { class: "outline-preview", tabindex: 0, "aria-labelledby": "outline-preview" });
  const confirm = element("button", { class: "primary", disabled: true }, "Add items");
  const form = element(
    "form",
    { class: "stack" },
    element("h2", { id: "outline-title" }, "Paste a list"),
    element(
      "p",
      { class: "muted" },
      "An indented or numbered list, or a bill of materials copied from a spreadsheet with its column titles.",
    ),
    element(
      "div",
      { class: "columns" },
      element("div", { class: "field" }, element("label", { for: box.id }, "List"), box),
      element("div", { class: "field" }, element("label", { id: "outline-preview" }, "Preview"), list),
    ),
    parent && element("label", {}, inside, ` Put them inside “${parent.name}”`),
    element("p", { class: "notice problem", role: "alert", hidden: true }),
    element(
      "div",
      { class: "row" },
      confirm,
      element("button", { type: "button", "data-closes": true }, "Cancel"),
    ),
  );
  const dialog = element("dialog", { class: "outline-dialog", "aria-labelledby": "outline-title" }, form);

  const body = () => ({ text: box.value, parent: inside.checked ? parent?.id : null });
  /** @returns {Promise<{created: number, items: OutlineItem[]}>} */
  const read = () => api("POST", `worksheets/${worksheetId}/outline/`, { ...body(), dry_run: true });
  let [timer, turn] = [0, 0];
  const preview = async () => {
    const mine = ++turn;
    let [answer, problem] = [{ created: 0, items: /** @type {OutlineItem[]} */ ([]) }, undefined];
    try {
      if (box.value.trim()) answer = await read();
    } catch (error) {
      problem = /** @type {any} */ (error);
    }
    if (mine !== turn) return;
    const { created, items } = answer;
    showProblem(dialog, problem);
    list.replaceChildren(...items.slice(0, PREVIEWED).map(previewLine));
    if (items.length > PREVIEWED)
      list.append(element("li", { class: "muted" }, `${items.length - PREVIEWED} more`));
    confirm.disabled = !created;
    confirm.textContent = created
      ? `Add ${created.toLocaleString("en")} item${created > 1 ? "s" : ""}`
      : "Add items";
  };

  form.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(preview, SETTLE_MS);
  };
  form.onsubmit = async (event) => {
    event.preventDefault();
    // Read again: the text may have changed since the preview, and so may the tree.
    if (await attempt(dialog, async () => add((await read()).items, body()))) dialog.close();
  };
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  preview();
}

/** @param {OutlineItem} item */
function previewLine({ name, part_number, description, depth, exists }) {
  const details = [part_number, description.replaceAll("\n", "; ")].filter(Boolean).join(" · ");
  const line = element(
    "li",
    { class: exists && "muted" },
    name || "Unnamed item",
    exists && element("span", { class: "badge" }, "Already there"),
    details && element("span", { class: "muted small" }, details),
  );
  line.style.setProperty("--depth", String(depth));
  return line;
}
