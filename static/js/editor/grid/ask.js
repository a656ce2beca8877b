// A modal question. The grid has the focus again afterwards.
import { element } from "../../dom.js";
import { typesText } from "../chords.js";

/** @import {Child} from "../../dom.js" */
/** @import {Question} from "../workspace.js" */
/** @import {Grid} from "./grid.js" */

/**
 * @param {Grid} grid
 * @param {{title: string, confirm?: string, wide?: boolean, answer?: () => void, closed?: () => void}} question
 * @param {...(Child | Child[])} body
 */
export function ask(grid, { title, confirm, wide, answer, closed }, ...body) {
  // Not left to the close event, which comes late enough for a quick typist to lose a key.
  const close = () => {
    if (!dialog.isConnected) return;
    dialog.close();
    dialog.remove();
    closed?.();
    // Chromium has given the focus back already, but at times with no caret, and so no typing.
    grid.input.blur();
    grid.focus();
  };
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    close();
    if (answer) grid.attempt(answer);
  };
  const buttons = element(
    "div",
    { class: "row" },
    confirm && element("button", { class: "primary" }, confirm),
    (answer || !confirm) &&
      element("button", { type: "button", onclick: close }, answer ? "Cancel" : "Close"),
  );
  const form = element(
    "form",
    { class: "stack", onsubmit: submit },
    element("h2", { id: "grid-question" }, title),
    ...body,
    buttons,
  );
  const dialog = element(
    "dialog",
    {
      class: `grid-dialog${wide ? " wide" : ""}`,
      "aria-labelledby": "grid-question",
      oncancel: close,
      onclose: close,
    },
    form,
  );
  grid.scroller.after(dialog);
  dialog.showModal();
  return form;
}

/**
 * Each choice is a button, and Enter takes the first. The focus goes back to where it was.
 * @param {Grid} grid
 * @param {Question} question
 * @param {() => void} ended
 */
export function askToChoose(grid, { title, text, choices, closed }, ended) {
  let opener = /** @type {HTMLElement | null} */ (document.activeElement);
  let [chosen] = choices;
  const form = ask(
    grid,
    {
      title,
      confirm: chosen.label,
      answer: () => chosen.act(),
      closed() {
        ended();
        // After the answer, which follows the closing.
        queueMicrotask(() => {
          if (opener?.isConnected && grid.hasKeyboard) opener.focus();
          closed?.();
        });
      },
    },
    element("p", { class: "text" }, text),
  );
  // Someone who types on has not read the question, so their next Space or Enter must not answer it.
  form.addEventListener("keydown", (event) => {
    if (!typesText(event) || event.key === " ") return;
    opener = null;
    form.parentElement?.dispatchEvent(new Event("cancel"));
    grid.catchTyping(`Typing cancelled the question “${title}”, so nothing was changed.`);
  });
  const others = choices.slice(1).map((choice) => {
    const onclick = () => {
      chosen = choice;
    };
    return element("button", { onclick }, choice.label);
  });
  form.querySelector(".primary")?.after(...others);
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const labelled = (label, control) => element("label", { class: "field" }, label, control);
