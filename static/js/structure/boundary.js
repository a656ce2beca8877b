// Marking what lies outside the boundary.
import { api } from "../api.js";
import { find } from "../dom.js";
import { refresh, worksheetId } from "./live.js";
import { attempt } from "./saving.js";

export function mountBoundary() {
  const dialog = /** @type {HTMLDialogElement} */ (find("#boundary-dialog"));
  /** @type {(id: unknown, outside: boolean) => Promise<unknown>} */
  const mark = (id, outside) => api("PATCH", `items/${id}/`, { outside_boundary: outside });

  /**
   * @param {string} selector
   * @param {(given: FormData) => Promise<unknown>} save
   */
  const onSubmit = (selector, save) => {
    const form = /** @type {HTMLFormElement} */ (find(selector));
    form.onsubmit = async (event) => {
      event.preventDefault();
      if (!(await attempt(dialog, () => save(new FormData(form))))) return;
      form.reset();
      await refresh();
    };
  };
  onSubmit("#new-neighbour", (given) =>
    api("POST", "items/", { worksheet: worksheetId, name: given.get("name"), outside_boundary: true }),
  );
  onSubmit("#mark-outside", (given) => mark(given.get("item"), true));

  dialog.onclick = async ({ target }) => {
    const id = target instanceof HTMLElement && target.dataset.bringInside;
    if (!id || !(await attempt(dialog, () => mark(id, false)))) return;
    find("#neighbour-name").focus();
    await refresh();
  };
}
