// Always says whether the user's edits are safe.
import { find } from "../../../dom.js";
import { setText } from "../../widgets.js";
import { counted } from "../../wording.js";
import { placeKey } from "../places.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Workspace} from "../../workspace.js" */

/** @param {Workspace} workspace */
export function mountSaveState({ session, store }) {
  const node = find("#save-state");
  let wasOffline = false;
  const draw = () => {
    const { state, text, more } = describe(session);
    setText(node, text);
    node.title = more;
    node.dataset.state = state;
    find("#signed-out").hidden = state !== "signed-out";
    find("#no-access").hidden = state !== "no-access";
    // A screen reader is told of trouble and its end, and not of every save.
    if (state === "offline" ? !wasOffline : state === "saved" && wasOffline) {
      wasOffline = state === "offline";
      setText(find("#announcer"), more);
    }
  };
  session.on("status", draw);
  store.on("change", ({ header }) => header && draw());
  draw();
}

/** @param {Session} session */
function describe({ saveState: state, outbox, store, role, connection }) {
  const kept = outbox.waiting ? ` · ${counted(outbox.waiting, "edit")} kept` : "";
  if (state === "no-access")
    return { state, text: "No access", more: "You are no longer a member of this project." };
  if (state === "signed-out") return { state, text: `Signed out${kept}`, more: "Sign in again to save." };
  if (state === "offline") {
    const more = "The server cannot be reached. Edits are kept in this browser, and saved when it is back.";
    return { state, text: `Offline${kept}`, more };
  }
  if (outbox.drafts.length) {
    const text = `${counted(outbox.drafts.length, "edit")} not saved`;
    return { state: "undecided", text, more: `Waiting for your decision (${placeKey(4)}).` };
  }
  if (state === "saving") return { state, text: "Saving…", more: "Your edits are on their way." };
  if (store.header.archived)
    return { state: "read-only", text: "Archived", more: "A manager can unarchive it." };
  if (role === "viewer") return { state: "read-only", text: "View only", more: "You can read and comment." };
  const slower = connection.isOpen ? "" : " Others' changes arrive every few seconds.";
  return { state, text: "Saved", more: `All your edits are saved.${slower}` };
}
