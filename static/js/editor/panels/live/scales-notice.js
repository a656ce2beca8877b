// Says that the worksheet has adopted other scales. It stays until dismissed, as the reader may be away.
import { element, find } from "../../../dom.js";
import { button } from "../../widgets.js";

/** @import {Store} from "../../data/store.js" */

/** @param {Store} store */
export function mountScalesNotice(store) {
  const banner = element("p", { class: "editor-banner", hidden: true });
  find("#no-access").after(banner);
  /** The set that the reader last knew of. */
  let known = store.scaleSet.id;
  let shown = known;
  const dismiss = () => {
    known = shown;
    banner.hidden = true;
  };
  store.on("change", () => {
    const { id, name, version } = store.scaleSet;
    if (id === shown) return;
    shown = id;
    banner.hidden = id === known;
    const href = `/projects/${store.header.project}/scales/${id}/compare/?with=${known}`;
    banner.replaceChildren(
      `This worksheet now uses the scales “${name}${version > 1 ? `, version ${version}` : ""}”. `,
      "Ratings keep their numbers, but may mean something else. ",
      element("a", { href, target: "_blank", rel: "noopener" }, "See what changed"),
      " ",
      button("Dismiss", dismiss),
    );
  });
}
