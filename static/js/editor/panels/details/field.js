// One editable field of one object. It follows the store, except while the user is changing it.
import { element } from "../../../dom.js";
import { asFields, fieldValue, isShort, ratingsOf, textLimit } from "../../data/model.js";
import { fitToText, setText } from "../../widgets.js";
import { fieldTitle, typeTitle } from "../../wording.js";

/** @import {Level, PartType} from "../../data/model.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Input */
/** @typedef {{input: Input, read: () => unknown, write: (value: any) => void, help?: HTMLElement}} Control */

/**
 * @param {Session} session
 * @param {string} id
 */
export function canChange({ canEdit, store }, id) {
  return canEdit && store.tree.get(id)?.status !== "closed";
}

/**
 * @param {Session} session
 * @param {PartType} type
 * @param {string} id
 * @param {string} field
 * @returns {Widget}
 */
export function fieldWidget(session, type, id, field) {
  const { input, read, write, help } = controlFor(session, type, field);
  const isMain = field === "text" || field === "name";
  const typed = input instanceof HTMLTextAreaElement || ["text", "date"].includes(input.type);
  const label = element("label", { for: `field-${id}-${field}`, class: isMain && "visually-hidden" });
  input.id = label.htmlFor;
  if (isMain) input.setAttribute("placeholder", `Describe the ${typeTitle(session, type).toLowerCase()}`);

  /** The value last drawn, which is what an edit is based on, and how the control gave it back. @type {unknown} */
  let seen;
  /** @type {unknown} */
  let drawn;
  let changing = false;

  const update = () => {
    const record = session.store.tree.get(id);
    setText(label, fieldTitle(session, type, field));
    if (changing || !record) return;
    Object.assign(input, { [typed ? "readOnly" : "disabled"]: !canChange(session, id) });
    const value = fieldValue(record, field);
    if (value === seen && read() === drawn) return;
    write(value);
    seen = value;
    drawn = read();
    fitToText(input);
  };
  const save = () => {
    const wasChanging = changing;
    const value = read();
    changing = false;
    // A date that is half typed reads as none, and must not clear the old one.
    if (input.validity.badInput) write(seen);
    else if (wasChanging && value !== drawn)
      session.submit([
        { op: "update", type, id, fields: asFields(field, value), base: asFields(field, seen) },
      ]);
    update();
  };

  input.oninput = () => {
    changing = true;
    if (typed) fitToText(input);
    else save();
  };
  // An open list must not be redrawn, and what is chosen from it is based on what it opened with.
  input.onpointerdown = () => {
    changing ||= input instanceof HTMLSelectElement;
  };
  input.onblur = () => document.activeElement !== input && save();
  input.onkeydown = (event) => {
    if (!typed) return;
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      save();
    } else if (event.key === "Escape" && changing) {
      event.stopPropagation();
      changing = false;
      update();
    }
  };
  const node = element("div", { class: isMain ? "detail-main" : "detail" }, label, input, help);
  // If the object has been deleted meanwhile, the server refuses, and the text is kept as a draft.
  return { node, update, leave: save };
}

/**
 * @param {Session} session
 * @param {PartType} type
 * @param {string} field
 * @returns {Control}
 */
function controlFor({ setup, store }, type, field) {
  const factor = /** @type {"severity" | "occurrence" | "detection" | undefined} */ (
    field.match(/^(?:target_)?(severity|occurrence|detection)$/)?.[1]
  );
  if (factor) return ratingControl(store.scaleSet[factor] ?? []);
  if (field === "owner")
    return listControl(
      [["", "Nobody"], ...setup.members.map(({ email, name }) => [email, name])],
      (text) => text || null,
    );
  const choices = setup.choices[type][field];
  if (choices) return listControl(setup.blanks[type][field] ? choices : [["", "—"], ...choices], String);
  if (typeof setup.blanks[type][field] === "boolean") {
    const input = element("input", { type: "checkbox" });
    return { input, read: () => input.checked, write: (checked) => Object.assign(input, { checked }) };
  }
  const input =
    field === "due"
      ? element("input", { type: "date", max: "9999-12-31" })
      : isShort(field)
        ? element("input", {
            type: "text",
            maxlength: textLimit(field),
            placeholder: "—",
            autocomplete: "off",
          })
        : element("textarea", { rows: 1, maxlength: textLimit(field), placeholder: "—" });
  return {
    input,
    read: () => (field === "due" ? input.value || null : input.value),
    write: (value) => Object.assign(input, { value: value ?? "" }),
  };
}

/**
 * @param {string[][]} choices values and labels
 * @param {(text: string) => unknown} parse
 * @returns {Control}
 */
function listControl(choices, parse) {
  const input = element(
    "select",
    {},
    choices.map(([value, label]) => new Option(label, value)),
  );
  return {
    input,
    read: () => parse(input.value),
    write(value) {
      const text = String(value ?? "");
      // An owner may have left the project, or joined it since the page was loaded.
      if (![...input.options].some((option) => option.value === text)) input.add(new Option(text, text));
      input.value = text;
    },
  };
}

/**
 * @param {Level[]} levels
 * @returns {Control}
 */
function ratingControl(levels) {
  const ratings = ratingsOf(levels);
  const choices = ratings.map(({ rating, level }) => [String(rating), `${rating} · ${level.label}`]);
  const list = listControl([["", "—"], ...choices], (text) => (text ? Number(text) : null));
  const help = element("p", { class: "detail-help" });
  /** @param {number | null} value */
  const write = (value) => {
    list.write(value);
    help.textContent = ratings.find(({ rating }) => rating === value)?.level.criteria ?? "";
  };
  return { ...list, write, help };
}
