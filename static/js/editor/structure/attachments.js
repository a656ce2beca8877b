// An item's files and links, in the details panel.
import { api } from "../../api.js";
import { element } from "../../dom.js";
import { reasonFor } from "../panels/details/lookup.js";
import { button, iconButton, KeyedList, setText } from "../widgets.js";

/** @import {Part} from "../data/model.js" */
/** @import {Session} from "../data/session.js" */
/** @import {Widget} from "../widgets.js" */

/**
 * @param {Session} session
 * @param {string} itemId
 * @returns {Widget}
 */
export function attachmentsOf(session, itemId) {
  const pieces = new KeyedList(element("div", { class: "attachments" }));
  const note = element("p", { class: "detail-help", role: "status" });

  /** @param {() => Promise<unknown>} work */
  const send = async (work) => {
    setText(note, "Saving…");
    try {
      await work();
      setText(note, "");
    } catch (error) {
      setText(note, reasonFor(error));
    }
    session.follower.fetch();
  };
  const route = `items/${itemId}/attachments/`;
  const upload = async () => {
    const files = [...(picker.files ?? [])];
    picker.value = "";
    for (const file of files) {
      const body = new FormData();
      body.append("file", file);
      await api("POST", route, body);
    }
  };
  const picker = element("input", {
    type: "file",
    multiple: true,
    hidden: true,
    onchange: () => send(upload),
  });
  const address = element("input", {
    type: "url",
    placeholder: "https://",
    "aria-label": "Link",
    required: true,
  });
  const linking = element(
    "form",
    { class: "row", hidden: true },
    address,
    element("button", { class: "compact" }, "Attach"),
  );
  linking.onsubmit = (event) => {
    event.preventDefault();
    send(async () => {
      await api("POST", route, { url: address.value });
      linking.reset();
      linking.hidden = true;
      addLink.focus();
    });
  };
  const askForLink = () => {
    linking.hidden = !linking.hidden;
    address.focus();
  };
  const addLink = button("Add link", askForLink, "quiet");
  const adding = element(
    "div",
    {},
    button("Add file", () => picker.click(), "quiet"),
    addLink,
    picker,
  );

  /** @type {(piece: Part) => Widget} */
  const pieceWidget = ({ id, name, url }) => {
    const target = url
      ? { href: url, target: "_blank", rel: "noopener noreferrer" }
      : { href: `/api/v1/attachments/${id}/file/`, download: true };
    const remove = iconButton("close", `Remove ${name}`, () => {
      if (!confirm(`Remove “${name}”?`)) return;
      addLink.focus();
      send(() => api("DELETE", `attachments/${id}/`));
    });
    const update = () => {
      remove.hidden = !session.canEdit;
    };
    return { node: element("p", {}, element("a", { class: "text", ...target }, name), remove), update };
  };

  const value = element("div", {}, pieces.node, adding, linking);
  const title = element("span", { "aria-hidden": "true" }, "Attachments");
  const node = element(
    "div",
    { class: "detail", role: "group", "aria-label": "Attachments" },
    title,
    value,
    note,
  );
  const update = () => {
    const attached = session.store.tree.children("attachment", itemId);
    pieces.show(attached.map((piece) => [piece.id, () => pieceWidget(piece)]));
    adding.hidden = !session.canEdit;
    node.hidden = !session.canEdit && !attached.length;
  };
  return { node, update };
}
