// Naming a member after an @: suggestions while typing, and marks in what was written.
import { element } from "../../../dom.js";

/** @typedef {{name: string, email: string}} Member */

const MAX_SUGGESTIONS = 6;

/**
 * @param {HTMLTextAreaElement} box
 * @param {Member[]} members
 * @returns {HTMLElement} the list, to put under the box
 */
export function suggestMentions(box, members) {
  const list = element("ul", {
    id: `${box.id}-members`,
    class: "mention-list",
    role: "listbox",
    "aria-label": "Members",
    hidden: true,
  });
  /** @type {Member[]} */
  let found = [];
  let active = 0;
  const begun = () => box.value.slice(0, box.selectionStart).match(/(?<![A-Za-z0-9])@([^@\n]{0,40})$/)?.[1];

  /** @param {Member} member */
  const choose = (member) => {
    const shared = members.filter(({ name }) => name === member.name).length > 1;
    const end = box.selectionStart;
    box.setRangeText(`${shared ? member.email : member.name} `, end - (begun()?.length ?? 0), end, "end");
    box.dispatchEvent(new Event("input"));
    offer([]);
  };
  /** @param {Member[]} offered */
  const offer = (offered, index = 0) => {
    found = offered;
    active = index;
    list.hidden = !found.length;
    const options = found.map((member, place) => {
      /** @param {Event} event */
      const onmousedown = (event) => {
        event.preventDefault();
        choose(member);
      };
      const attributes = {
        id: `${list.id}-${place}`,
        role: "option",
        "aria-selected": String(place === active),
        onmousedown,
      };
      return element("li", attributes, member.name, element("span", { class: "muted" }, member.email));
    });
    list.replaceChildren(...options);
    if (found.length) {
      box.setAttribute("aria-activedescendant", options[active].id);
      list.scrollIntoView({ block: "nearest" });
    } else box.removeAttribute("aria-activedescendant");
  };

  box.setAttribute("aria-controls", list.id);
  box.setAttribute("aria-autocomplete", "list");
  box.addEventListener("blur", () => offer([]));
  box.addEventListener("input", () => {
    const start = begun()?.toLowerCase();
    /** @param {Member} member */
    const fits = ({ name, email }) => ` ${name} ${email}`.toLowerCase().includes(` ${start}`);
    offer(start === undefined ? [] : members.filter(fits).slice(0, MAX_SUGGESTIONS));
  });
  box.addEventListener("keydown", (event) => {
    if (!found.length) return;
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step !== undefined) offer(found, (active + step) % found.length);
    else if (event.key === "Enter" || event.key === "Tab") choose(found[active]);
    else if (event.key === "Escape") offer([]);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  return list;
}

/**
 * @param {string} text
 * @param {Member[]} members
 */
export function withMentionsMarked(text, members) {
  const handles = members
    .flatMap(({ name, email }) => [name, email])
    .sort((a, b) => b.length - a.length)
    .map((handle) => handle.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const parts = text.split(new RegExp(`(?<![a-z0-9])(@(?:${handles.join("|")}))(?![a-z0-9])`, "i"));
  return parts.map((part, index) => (index % 2 ? element("span", { class: "mention" }, part) : part));
}
