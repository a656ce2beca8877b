// Pasting a list into the structure tree. It is saved as one of this tab's steps, so it can be undone.
import { openOutlineDialog } from "../../structure/outline-dialog.js";
import { toast } from "../toasts.js";
import { counted, labelOf } from "../wording.js";

/** @import {Session} from "../data/session.js" */

/**
 * @param {Session} session
 * @param {string | undefined} parentId
 * @param {string} text
 * @param {(id: string) => void} show given the first new item
 */
export function pasteList(session, parentId, text, show) {
  const parent = session.store.tree.get(parentId);
  openOutlineDialog({
    worksheetId: session.store.header.id,
    parent: parent ? { id: parent.id, name: labelOf(parent) } : null,
    text,
    add(items) {
      const fresh = items.filter(({ exists }) => !exists);
      if (!fresh.length) return;
      session.submit(
        fresh.map(({ id, depth: _depth, exists: _exists, ...fields }) => ({
          op: "create",
          type: "item",
          id,
          fields,
        })),
      );
      show(fresh[0].id);
      toast(`Added ${counted(fresh.length, "item")}.`);
    },
  });
}
