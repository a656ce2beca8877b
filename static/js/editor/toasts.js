// Short messages that go by themselves and never take the keyboard.
import { element, find } from "../dom.js";
import { button, copyText, iconButton } from "./widgets.js";

const SHOWN_MS = 8000;
const MAX_TOASTS = 3;

/**
 * @param {string} text
 * @param {{label: string, act: () => unknown}} [offer]
 * @param {string} [topic] it replaces an earlier message on the same one
 * @returns {() => void} dismisses it
 */
export function toast(text, offer, topic = text) {
  const toasts = find("#toasts");
  /** @type {() => void} */
  const dismiss = () => node.remove();
  const accept = () => {
    dismiss();
    offer?.act();
  };
  const node = element(
    "div",
    { class: "toast", "data-topic": topic },
    element("p", {}, text),
    offer && button(offer.label, accept),
    iconButton("close", "Dismiss", dismiss),
  );
  // A click here leaves the keyboard where it was.
  node.onmousedown = (event) => void (event.target instanceof HTMLParagraphElement || event.preventDefault());
  const expire = () => (node.matches(":hover, :focus-within") ? setTimeout(expire, SHOWN_MS) : dismiss());
  setTimeout(expire, SHOWN_MS);
  const others = [...toasts.children].filter((other) => other.getAttribute("data-topic") !== topic);
  const staying = others.slice(1 - MAX_TOASTS);
  for (const other of [...toasts.children]) if (!staying.includes(other)) other.remove();
  toasts.append(node);
  return dismiss;
}

/** Copy text that could not be saved, and say whether that worked. @param {string} text */
export async function copyTyped(text) {
  toast(
    (await copyText(text)) ? "Your text is copied." : "The browser would not copy. Select the text instead.",
  );
}
