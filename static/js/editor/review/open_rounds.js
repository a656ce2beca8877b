// Tells whoever has the worksheet open that a blind rating round wants their votes.
import { api } from "../../api.js";
import { element } from "../../dom.js";
import { toast } from "../toasts.js";

/** @import {Session} from "../data/session.js" */

const POLL_MS = 10_000;

/** @param {Session} session */
export function openRoundsLink(session) {
  const worksheetId = session.store.header.id;
  const link = element("a", { class: "badge accent open-round", hidden: true });
  /** @type {Set<string> | undefined} */
  let known;
  let askedAt = 0;
  const ask = async () => {
    askedAt = Date.now();
    // On failure the save state already says why, and the next poll or reconnection asks again.
    const answer = await api("GET", `rating-rounds/?worksheet=${worksheetId}&status=open`).catch(() => null);
    if (!answer) return;
    /** @type {{id: string, title: string, facilitator: {id: string, name: string}}[]} */
    const rounds = answer.results;
    for (const { id, title, facilitator } of rounds) {
      if (!known || known.has(id) || facilitator.id === session.setup.user.id) continue;
      const offer = { label: "Vote", act: () => location.assign(`/rating-rounds/${id}/`) };
      toast(`${facilitator.name} has opened a blind rating round: ${title}`, offer);
    }
    known = new Set(rounds.map(({ id }) => id));
    const [only] = rounds.length === 1 ? rounds : [];
    link.hidden = !rounds.length;
    link.textContent = only ? `Vote now: ${only.title}` : `Vote now: ${rounds.length} rounds`;
    link.href = only ? `/rating-rounds/${only.id}/` : `/worksheets/${worksheetId}/review/rounds/`;
  };
  // A round is not in the log until its reveal, so there is no gap to notice.
  session.on("news", (news) => news.kind === "rating_round" && ask());
  session.connection.on("open", ask);
  session.connection.on("poll", () => Date.now() - askedAt >= POLL_MS && ask());
  ask();
  return link;
}
