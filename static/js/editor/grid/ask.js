// A modal question. The grid has the focus again afterwards.
import { element } from "../../dom.js";

/** @import {Child} from "../../dom.js" */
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
    grid.editor.input.blur();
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

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const labelled = (label, control) => element("label", { class: "field" }, label, control);
