// The Filter menu. Its fields are named after the criteria that they set.
import { element, find } from "../../../dom.js";
import { valueText } from "../../wording.js";

/** @import {Workspace} from "../../workspace.js" */
/** @import {RowFilter} from "./row-filter.js" */

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
export function mountFilterMenu(workspace, filter) {
  const menu = /** @type {HTMLDetailsElement} */ (find("#filter-menu"));
  const form = /** @type {HTMLFormElement} */ (find("form", menu));

  const drawInputs = () => {
    for (const input of form.querySelectorAll("input")) {
      const value = filter.criteria[input.name] ?? "";
      if (input.name === "priority") input.checked = value.toUpperCase().includes(input.value);
      else if (input.type === "checkbox") input.checked = Boolean(value);
      else if (input !== document.activeElement) input.value = value;
    }
  };
  const draw = () => {
    const { scaleSet } = workspace.store;
    find("#filter-priority").hidden = !scaleSet.has_action_priority;
    find("[for=filter-rpn]").textContent = `${scaleSet.risk_title} at least`;
    drawInputs();
    const used = valuesInUse(workspace);
    for (const select of form.querySelectorAll("select")) {
      const chosen = filter.criteria[select.name];
      const options = [...used[select.name].add(chosen ?? "")]
        .filter(Boolean)
        .map((value) =>
          element("option", { value }, valueText(workspace.session, "action", select.name, value)),
        )
        .sort((a, b) => a.text.localeCompare(b.text));
      select.replaceChildren(new Option("Any", ""), new Option("None", ""), ...options);
      select.selectedIndex =
        chosen === undefined ? 0 : 2 + options.findIndex(({ value }) => value === chosen);
    }
  };

  find("summary", menu).onclick = () => void (menu.open || draw());
  workspace.store.on("change", ({ everything }) => everything && menu.open && draw());
  filter.on("criteria", drawInputs);
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
  });
  form.onsubmit = (event) => event.preventDefault();
  form.oninput = ({ target }) => {
    const { name } = /** @type {HTMLInputElement} */ (target);
    const any = target instanceof HTMLSelectElement && target.selectedIndex === 0;
    const value = any ? undefined : new FormData(form).getAll(name).join(",");
    // The ranked view has no unrated rows.
    const unranks = name === "unrated" && value ? { ranked: undefined } : {};
    filter.change({ [name]: value, ...unranks }, { typing: name === "rpn" });
  };
}

/**
 * @param {Workspace} workspace
 * @returns {Record<string, Set<string>>}
 */
function valuesInUse({ store: { tree } }) {
  const used = { class: new Set(), category: new Set(), owner: new Set() };
  for (const { id, failure_mode: mode } of tree.rows()) {
    used.class.add(mode?.classification ?? "");
    used.category.add(mode?.category ?? "");
    for (const action of tree.children("action", id)) used.owner.add(action.owner ?? action.owner_text);
  }
  return used;
}
