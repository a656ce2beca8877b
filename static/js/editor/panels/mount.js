/** @param {import("../workspace.js").Workspace} _workspace */
export function mountPanels(_workspace) {}
