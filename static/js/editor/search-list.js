// A long list to choose from, narrowed by typing. The arrow keys work from the search box.
import { element } from "../dom.js";

const MAX_LISTED = 100;

/**
 * @param {string} name of the list
 * @param {{id: string, label: string}[]} choices the list's `value` is the id of the chosen one
 */
export function searchList(name, choices) {
  const list = element("select", { size: 10, required: true, "aria-label": name });
  const search = element("input", { type: "search", autocomplete: "off" });
  const narrow = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = choices.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
    list.replaceChildren(
      ...matching
        .slice(0, MAX_LISTED)
        .map(({ id, label }) => element("option", { value: id, title: label }, label)),
    );
    list.selectedIndex = 0;
  };
  search.addEventListener("input", narrow);
  search.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    list.selectedIndex = Math.max(0, Math.min(list.selectedIndex + step, list.length - 1));
  });
  list.addEventListener("dblclick", () => list.form?.requestSubmit());
  narrow();
  return { search, list };
}
