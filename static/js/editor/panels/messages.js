// Shows what the editor's logic has to say.
import { copyTyped, toast } from "../toasts.js";
import { shortened } from "../wording.js";

/** @import {Workspace} from "../workspace.js" */

/** @param {Workspace} workspace */
export function mountMessages(workspace) {
  // Undo takes back the latest step, so the offer ends with the next one.
  let withdrawOffer = () => {};
  let dismissMessage = () => {};
  workspace.session.on("submitting", () => withdrawOffer());
  workspace.on("reversing", () => withdrawOffer());
  // A step that was refused must not stand there as done.
  workspace.session.outbox.on("refused", () => withdrawOffer());
  workspace.on("report", (text) => {
    dismissMessage();
    withdrawOffer = toast(text, { label: "Undo", act: () => workspace.emit("undo", undefined) });
  });
  workspace.on("message", (text) => {
    dismissMessage = toast(text);
  });
  workspace.on("unentered", ({ text, reason }) =>
    toast(
      `“${shortened(text, 200)}” was not entered. ${reason}`,
      { label: "Copy", act: () => copyTyped(text) },
      "unentered",
    ),
  );
}
