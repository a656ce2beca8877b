// The pages of the Structure tab.
import { api } from "../api.js";
import { mountBoundary } from "./boundary.js";
import { mountConnectionDialog } from "./connection-dialog.js";
import { followChanges, worksheetId } from "./live.js";
import { mountViewer } from "./viewer.js";

followChanges();
if (document.querySelector("#viewer")) mountViewer();
if (document.querySelector("#connection-dialog")) {
  mountConnectionDialog();
  mountBoundary();
}
document.querySelector("#modes [aria-current]")?.scrollIntoView({ block: "nearest" });

document.addEventListener("click", async ({ target }) => {
  const button = target instanceof Element && target.closest("[data-paste-outline]");
  if (!(button instanceof HTMLElement)) return;
  const { pasteOutline: id, name = "" } = button.dataset;
  const { openOutlineDialog } = await import("./outline-dialog.js");
  openOutlineDialog({
    worksheetId,
    parent: id ? { id, name } : null,
    async add(_items, body) {
      await api("POST", `worksheets/${worksheetId}/outline/`, body);
      location.assign(id ? "../../" : location.href);
    },
  });
});
