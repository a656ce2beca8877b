// An item's menu, which is also where its keys are listed.
import { element, find } from "../../../dom.js";

/** @typedef {{label: string, keys: string[], hint?: string, run: (() => void) | false | undefined}} Command no `run` where it does not apply */

/**
 * @param {Command[]} commands
 * @param {HTMLElement} line
 * @param {HTMLElement} tree has the focus again afterwards
 */
export function openMenu(commands, line, tree) {
  const menu = find("#structure-menu");
  const close = () => {
    menu.hidePopover();
    tree.focus({ preventScroll: true });
  };
  const entries = commands.flatMap(({ label, keys, hint = keys[0], run }) => {
    if (!run) return [];
    const onclick = () => {
      close();
      run();
    };
    const shortcut = element("span", { class: "muted", "aria-hidden": "true" }, hint);
    return element("button", { role: "menuitem", tabindex: -1, onclick }, label, shortcut);
  });
  menu.replaceChildren(...entries);
  menu.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const index = entries.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    if (step) entries.at((index + step) % entries.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  };
  menu.showPopover();
  const { right, bottom } = line.getBoundingClientRect();
  menu.style.left = `${right - 32}px`;
  menu.style.top = `${Math.max(0, Math.min(bottom, innerHeight - menu.offsetHeight - 8))}px`;
  entries[0].focus();
}
