// A menu of commands at a point on the screen, for the grid and the structure tree.
import { element, find } from "../dom.js";
import { describe } from "./chords.js";

/** @typedef {{title: string, key?: string, run: () => void}} Entry */
/** @typedef {{clientX: number, clientY: number}} Point */

/**
 * @param {Entry[][]} groups
 * @param {Point} point
 * @param {HTMLElement} opener has the focus again afterwards
 */
export function openMenu(groups, { clientX, clientY }, opener) {
  const close = () => opener.focus({ preventScroll: true });
  /** @param {Entry} entry */
  const button = ({ title, key, run }) => {
    const choose = () => {
      close();
      run();
    };
    return element(
      "button",
      { role: "menuitem", tabindex: -1, onclick: choose },
      title,
      key && element("span", { "aria-hidden": "true" }, describe(key)),
    );
  };
  const filled = groups.filter((group) => group.length);
  const menu = element(
    "div",
    { class: "menu-list command-menu", role: "menu", "aria-label": "Commands" },
    filled.flatMap((group, index) => [index > 0 && element("hr"), ...group.map(button)]),
  );
  const buttons = [...menu.querySelectorAll("button")];
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("contextmenu", (event) => event.preventDefault());
  menu.addEventListener("mousemove", ({ target }) =>
    /** @type {HTMLElement} */ (target).closest("button")?.focus(),
  );
  menu.addEventListener(
    "focusout",
    ({ relatedTarget }) => menu.contains(/** @type {Node} */ (relatedTarget)) || menu.remove(),
  );
  menu.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (document.activeElement));
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) buttons.at(to % buttons.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  });
  find("#main").append(menu);
  menu.style.left = `${Math.max(4, Math.min(clientX, innerWidth - menu.offsetWidth - 4))}px`;
  menu.style.top = `${Math.max(4, Math.min(clientY, innerHeight - menu.offsetHeight - 4))}px`;
  buttons[0].focus();
}
