// Keeps `workspace.openThreads` current: from the socket, or by asking while that is down.
import { api } from "../../../api.js";

/** @import {Workspace} from "../../workspace.js" */

const POLL_MS = 5000;

/** @param {Workspace} workspace */
export function followOpenThreads(workspace) {
  const { session, openThreads } = workspace;
  let askedAt = 0;
  session.on("news", (news) => {
    if (news.kind !== "comments") return;
    if (news.open_threads) openThreads.set(news.object, news.open_threads);
    else openThreads.delete(news.object);
    workspace.emit("comments", undefined);
  });
  const ask = () => {
    askedAt = Date.now();
    refreshOpenThreads(workspace);
  };
  // Comments are not in the log, so there is no gap to notice: ask whenever one may have been missed.
  session.connection.on("open", ask);
  session.connection.on("poll", () => Date.now() - askedAt >= POLL_MS && ask());
}

/** @param {Workspace} workspace */
export async function refreshOpenThreads(workspace) {
  // On failure the save state already says why, and the next poll or reconnection asks again.
  const answer = await api("GET", `worksheets/${workspace.store.header.id}/open-threads/`).catch(() => null);
  if (!answer) return;
  workspace.openThreads.clear();
  for (const [id, count] of Object.entries(answer.open_threads)) workspace.openThreads.set(id, count);
  workspace.emit("comments", undefined);
}
