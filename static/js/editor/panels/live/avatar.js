import { element } from "../../../dom.js";

// From green to purple: red and amber mean risk.
const HUES = [150, 178, 205, 235, 265, 295, 320];

/** @param {{id: string, name: string}} person */
export function avatar({ id, name }) {
  const words = name.trim().split(/\s+/);
  const initials = [words[0], ...words.slice(1).slice(-1)].map((word) => [...word][0] ?? "").join("");
  const node = element("span", { class: "avatar", "aria-hidden": "true" }, initials.toUpperCase());
  node.style.setProperty("--hue", String(HUES[Number.parseInt(id.slice(-6), 16) % HUES.length]));
  return node;
}
