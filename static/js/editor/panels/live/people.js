// Who else is here. Choosing someone goes to their cell.
import { element, find } from "../../../dom.js";
import { avatar } from "../../avatar.js";
import { toast } from "../../toasts.js";
import { KeyedList, setText } from "../../widgets.js";

/** @import {Workspace} from "../../workspace.js" */
/** @import {RowFilter} from "../filters/row-filter.js" */

/** @typedef {{id: string, name: string}} Person */

const MAX_AVATARS = 4;

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
export function mountPeople({ session, store }, filter) {
  const shown = new KeyedList(element("div", { class: "people" }));
  const listed = new KeyedList(element("div", { class: "menu-list" }));
  const summary = element("summary");
  const more = element("details", { class: "menu", hidden: true }, summary, listed.node);
  find("#people").append(shown.node, more);

  /** @param {Person} person */
  const goTo = (person) => {
    const tabs = [...session.presence.visitors.values()].filter(
      ({ user, cell }) => user.id === person.id && cell,
    );
    const [id, field] = tabs.sort((a, b) => b.heardAt - a.heardAt)[0]?.cell?.split(":") ?? [];
    more.open = false;
    if (store.tree.get(id)) filter.reveal(id, field);
    else toast(`${person.name} is not in a cell just now.`);
  };
  /**
   * @param {Person[]} people
   * @param {boolean} named
   * @returns {import("../../widgets.js").Keyed[]}
   */
  const buttons = (people, named) =>
    people.map((person) => {
      const label = `Go to ${person.name}`;
      const attributes = { class: "person", "aria-label": label, title: label, onclick: () => goTo(person) };
      return [
        person.id,
        () => ({ node: element("button", attributes, avatar(person), named && person.name) }),
      ];
    });

  session.presence.on("change", () => {
    const users = [...session.presence.visitors.values()].map(({ user }) => user);
    const others = users.filter(
      ({ id }, index) => id !== session.setup.user.id && users.findIndex((user) => user.id === id) === index,
    );
    const rest = others.slice(MAX_AVATARS);
    shown.show(buttons(others.slice(0, MAX_AVATARS), false));
    listed.show(buttons(rest, true));
    more.hidden = !rest.length;
    setText(summary, `+${rest.length}`);
  });
}
