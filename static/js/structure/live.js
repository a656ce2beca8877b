// Keeps the parts of the page marked `data-live` level with the worksheet, for everyone in the room.
import { api } from "../api.js";
import { find } from "../dom.js";

const POLL_MS = 3000;

export const worksheetId = find("#shown-version").dataset.worksheet ?? "";
let turn = 0;

/** Draws the live parts again. Focus and scroll positions stay. */
export async function refresh() {
  const mine = ++turn;
  const response = await fetch(location.href);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  if (mine !== turn || !response.ok || response.redirected) return;
  const focused = document.activeElement?.id;
  for (const part of document.querySelectorAll("[data-live]")) {
    const next = fresh.getElementById(part.id);
    if (!(next && part instanceof HTMLElement)) continue;
    const { scrollLeft, scrollTop } = part;
    const chosen = part instanceof HTMLSelectElement && part.value;
    Object.assign(part.dataset, next.dataset);
    part.replaceChildren(...next.childNodes);
    part.dispatchEvent(new Event("redrawn"));
    part.scrollTo(scrollLeft, scrollTop);
    if (chosen !== false) Object.assign(part, { value: chosen });
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

export function followChanges() {
  const shown = find("#shown-version").dataset;
  const isBusy = () =>
    document.hidden || document.querySelector("dialog[open], .connecting-from, select:focus");
  const poll = async () => {
    try {
      const { seq } = isBusy() ? shown : await api("GET", `worksheets/${worksheetId}/`);
      if (String(seq) !== shown.seq && !isBusy()) await refresh();
    } catch {
      // What is shown stays until the server answers again.
    }
    setTimeout(poll, POLL_MS);
  };
  if (shown.seq) setTimeout(poll, POLL_MS);
}
