import { element } from "../dom.js";

// From green to purple: red and amber mean risk.
const HUES = [150, 178, 205, 235, 265, 295, 320];

/** @param {{id: string, name: string}} person */
export function avatar(person) {
  const words = person.name.trim().split(/\s+/);
  const initials = [words[0], ...words.slice(1).slice(-1)].map((word) => [...word][0] ?? "").join("");
  const node = element("span", { class: "avatar", "aria-hidden": "true" }, initials.toUpperCase());
  setHue(node, person);
  return node;
}

/**
 * Each person has one colour, for their initials and the cell that they are in.
 * @param {HTMLElement} node
 * @param {{id: string}} person
 */
export function setHue(node, { id }) {
  node.style.setProperty("--hue", String(HUES[Number.parseInt(id.slice(-6), 16) % HUES.length]));
}
