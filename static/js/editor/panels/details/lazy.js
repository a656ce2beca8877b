// Widgets whose code is fetched when the details panel first shows them.
import { element } from "../../../dom.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */

/** @type {(session: Session, id: string) => Widget} */
export const attachmentsWidget = (session, id) =>
  lazy(async () => (await import("../../structure/attachments.js")).attachmentsOf(session, id));

/** @type {(session: Session, id: string) => Widget} */
export const failureLinkWidget = (session, id) =>
  lazy(async () => (await import("../../structure/failure-link.js")).linkOf(session, id));

/**
 * @param {() => Promise<Widget>} make
 * @returns {Widget}
 */
function lazy(make) {
  const node = element("div");
  /** @type {Widget | undefined} */
  let widget;
  make().then(
    (made) => {
      widget = made;
      node.append(made.node);
      made.update?.();
    },
    () => node.remove(), // offline: the other fields still work
  );
  return { node, update: () => widget?.update?.() };
}
