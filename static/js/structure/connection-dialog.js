// Adding, changing and removing a connection.
import { api } from "../api.js";
import { find } from "../dom.js";
import { allowConnecting } from "./connecting.js";
import { refresh } from "./live.js";
import { attempt, showProblem } from "./saving.js";

/** @typedef {{id?: string, version?: number, item?: string, to_item?: string, kind?: string, flows?: boolean}} Connection */

export function mountConnectionDialog() {
  const dialog = /** @type {HTMLDialogElement} */ (find("#connection-dialog"));
  const form = /** @type {HTMLFormElement} */ (find("#connection-form"));
  const [from, to, kind, flows] = ["from", "to", "kind", "flows"].map(
    (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name)),
  );
  /** @type {Connection} */
  let shown = {};

  /** @param {Connection} connection */
  const open = (connection) => {
    shown = connection;
    from.value = connection.item ?? "";
    to.value = connection.to_item ?? "";
    kind.value = connection.kind ?? "";
    flows.checked = connection.flows ?? flows.defaultChecked;
    find("#connection-title").textContent = connection.id ? "Change the connection" : "New connection";
    find("#remove-connection").hidden = !connection.id;
    showProblem(dialog);
    dialog.showModal();
    (connection.item ? kind : from).focus();
  };
  /**
   * @param {string} method
   * @param {object} [body]
   */
  const send = async (method, body) => {
    const path = shown.id ? `connections/${shown.id}/` : "connections/";
    const headers = shown.id ? { "If-Match": `"${shown.version}"` } : undefined;
    if (!(await attempt(dialog, () => api(method, path, body, { headers })))) return;
    dialog.close();
    await refresh();
  };

  form.onsubmit = (event) => {
    event.preventDefault();
    const fields = { item: from.value, to_item: to.value, kind: kind.value.trim(), flows: flows.checked };
    send(shown.id ? "PATCH" : "POST", fields);
  };
  find("#remove-connection").onclick = () => send("DELETE");
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    const id = target.closest("[data-connection]")?.getAttribute("data-connection");
    if (id) api("GET", `connections/${id}/`).then(open, refresh);
    else if (target.closest("#add-connection")) open({});
  });
  if (document.querySelector("#viewer"))
    allowConnecting(find("#viewer"), (item, to_item) => open({ item, to_item }));
}
