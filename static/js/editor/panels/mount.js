import { find } from "../../dom.js";
import { loaded } from "../loading.js";
import { watchMissedEffects } from "../narrowing.js";
import { toast } from "../toasts.js";
import { focusGrid } from "../widgets.js";
import { followOpenThreads } from "./comments/open-threads.js";
import { DetailsPanel } from "./details/panel.js";
import { RowFilter } from "./filters/row-filter.js";
import { mountFilterToolbar } from "./filters/toolbar.js";
import { mountDrafts } from "./live/drafts.js";
import { mountPeople } from "./live/people.js";
import { mountSaveState } from "./live/save-state.js";
import { mountScalesNotice } from "./live/scales-notice.js";
import { mountMessages } from "./messages.js";
import { mountPlaces } from "./places.js";
import { StructurePanel } from "./structure/panel.js";

/** @import {Workspace} from "../workspace.js" */

/** @param {Workspace} workspace */
export function mountPanels(workspace) {
  const filter = new RowFilter(workspace);
  const structure = new StructurePanel(workspace, filter);
  const details = new DetailsPanel(workspace);
  followOpenThreads(workspace);
  mountFilterToolbar(workspace, filter);
  mountPeople(workspace, filter);
  mountSaveState(workspace);
  mountScalesNotice(workspace.store);
  mountDrafts(workspace, filter);
  mountMessages(workspace);
  watchMissedEffects(workspace.session);
  followLink(workspace, filter, details);
  const findings = loadReview(workspace);
  mountPlaces([
    () => structure.focus(),
    focusGrid,
    () => details.open(),
    () => find("#drafts").focus(),
    async () => (await findings).open(),
  ]);
}

/**
 * Once every row has come and been drawn.
 * @param {Workspace} workspace
 */
async function loadReview(workspace) {
  const { store } = workspace;
  if (!store.complete) await new Promise((go) => store.on("change", () => store.complete && go(null)));
  await new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
  return (await loaded(import("../review/mount.js"))).mountReview(workspace);
}

/**
 * Go to `?row=ID` as soon as it has loaded, and open `?panel=` on it.
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 * @param {DetailsPanel} details
 */
function followLink(workspace, filter, details) {
  const asked = new URLSearchParams(location.search);
  let id = asked.get("row");
  const follow = () => {
    const { tree, complete } = workspace.store;
    if (!id || !(complete || (tree.get(id) && !filter.isOn))) return;
    const [target, panel] = [id, asked.get("panel")];
    id = null;
    if (!tree.get(target))
      return void toast("That link leads to something that is no longer in this worksheet.");
    filter.reveal(target);
    if (panel) details.open(panel);
  };
  workspace.store.on("change", follow);
  follow();
}
