// Small pieces that all the panels are built from.
import { element } from "../dom.js";

/** @typedef {{node: HTMLElement, update?: () => void, leave?: () => void}} Widget */
/** @typedef {[key: string, make: () => Widget]} Keyed */

const SVG = "http://www.w3.org/2000/svg";

/** @param {string} name one of templates/editor/panels/icons.html */
export function icon(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "use")).setAttribute("href", `#icon-${name}`);
  return svg;
}

/**
 * @param {string} name
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 */
export function iconButton(name, label, onclick) {
  const attributes = { type: "button", class: "quiet icon-button", "aria-label": label, title: label };
  return element("button", { ...attributes, onclick }, icon(name));
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {string} [look] classes
 */
export function button(label, onclick, look = "") {
  return element("button", { type: "button", class: `compact ${look}`, onclick }, label);
}

/** @param {string | null | undefined} priority */
export function priorityMark(priority) {
  return priority
    ? element("span", { class: `priority priority-${priority.toLowerCase()}` }, priority)
    : null;
}

/**
 * Writing the same text again would have a screen reader say it again.
 * @param {Element} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/**
 * Keeps an element's children level with a list. A widget whose key stays keeps its node, and so its
 * focus and whatever is being typed in it.
 */
export class KeyedList {
  /** @type {Map<string, Widget>} */
  #widgets = new Map();

  /** @param {HTMLElement} node */
  constructor(node) {
    this.node = node;
  }

  /** @param {Keyed[]} wanted */
  show(wanted) {
    const old = this.#widgets;
    this.#widgets = new Map(wanted.map(([key, make]) => [key, old.get(key) ?? make()]));
    for (const [key, widget] of old) {
      if (this.#widgets.has(key)) continue;
      widget.leave?.();
      widget.node.remove();
    }
    let next = this.node.firstChild;
    for (const { node, update } of this.#widgets.values()) {
      // Moving a node takes its focus away, so the others move around it.
      if (node === next || (node.parentNode && node.contains(document.activeElement)))
        next = node.nextSibling;
      else this.node.insertBefore(node, next);
      update?.();
    }
  }
}

/**
 * A function that asks for `draw` before the next frame, however often it is called.
 * @param {() => void} draw
 */
export function oncePerFrame(draw) {
  let frame = 0;
  return () => {
    if (frame) return;
    frame = requestAnimationFrame(() => {
      frame = 0;
      draw();
    });
  };
}

export function focusGrid() {
  /** @type {HTMLElement | null} */ (document.querySelector('#grid textarea, #grid [tabindex="0"]'))?.focus();
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether the browser allowed it
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API is missing on plain HTTP.
    const focused = /** @type {HTMLElement | null} */ (document.activeElement);
    const holder = document.body.appendChild(element("textarea", { class: "visually-hidden" }, text));
    holder.select();
    const copied = document.execCommand("copy");
    holder.remove();
    focused?.focus();
    return copied;
  }
}

/**
 * For browsers whose text boxes cannot size themselves.
 * @param {HTMLElement} box
 */
export function fitToText(box) {
  if (!(box instanceof HTMLTextAreaElement) || CSS.supports("field-sizing", "content")) return;
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight + 2}px`;
}
