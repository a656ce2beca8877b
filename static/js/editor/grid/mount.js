/** @param {import("../workspace.js").Workspace} _workspace */
export function mountGrid(_workspace) {}
