import { embedded } from "../dom.js";
import { Session } from "./data/session.js";
import { mountGrid } from "./grid/mount.js";
import { mountPanels } from "./panels/mount.js";
import { Workspace } from "./workspace.js";

/** Exported for the console and for tests. */
export const workspace = new Workspace(await Session.open(embedded("setup")));
export const grid = mountGrid(workspace);

mountPanels(workspace);
workspace.session.start();
