// A dialog's work on the server. If it is refused, the dialog says why and keeps what was typed.
import { Refusal } from "../api.js";
import { find } from "../dom.js";

/**
 * @param {HTMLDialogElement} dialog
 * @param {unknown} [error] none clears it
 */
export function showProblem(dialog, error) {
  const note = find("[role=alert]", dialog);
  note.hidden = !error;
  note.textContent = error instanceof Refusal ? error.message : "The server cannot be reached just now.";
}

/**
 * A second try while the first is on its way is ignored.
 * @param {HTMLDialogElement} dialog
 * @param {() => Promise<unknown>} work
 * @returns {Promise<boolean>} whether it was done
 */
export async function attempt(dialog, work) {
  if (dialog.ariaBusy) return false;
  dialog.ariaBusy = "true";
  try {
    await work();
    showProblem(dialog);
    return true;
  } catch (error) {
    showProblem(dialog, error);
    return false;
  } finally {
    dialog.ariaBusy = null;
  }
}
