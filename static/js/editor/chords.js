// Key combinations, written like "Ctrl+Shift+Z". On a Mac, Ctrl means ⌘, and Alt with a letter means
// Control and Option, because Option alone types accents there.

export const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");
/** @type {Record<string, string>} */
const KEY_NAMES = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
  " ": "Space",
};

/** @param {KeyboardEvent} event */
export function chordOf(event) {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  const isCharacter = [...key].length === 1 || key === "Dead";
  const altTypes = event.getModifierState("AltGraph") || (IS_MAC && !ctrlKey);
  if (isCharacter && !metaKey && (altKey ? altTypes : !ctrlKey))
    return altKey ? "" : key === " " && shiftKey ? "Shift+Space" : key;
  // On a Cyrillic or Greek layout, the letter is the one that the key has in Latin.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.match(/^Key(.)$/)?.[1];
  const name = key === " " ? "Space" : isCharacter ? (letter ?? key) : key;
  return [(IS_MAC ? metaKey : ctrlKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name]
    .filter(Boolean)
    .join("+");
}

/** Whether the key would put a character into a text. @param {KeyboardEvent} event */
export const typesText = (event) => [...chordOf(event)].length <= 1;

/** @param {string} chord */
export function describe(chord) {
  const keys = chord.split(/\+(?!$)/).map((key) => KEY_NAMES[key] ?? key);
  if (!IS_MAC) return keys.join("+");
  const alt = /\+\w$/.test(chord) ? "⌃⌥" : "⌥";
  return keys.map((key) => ({ Ctrl: "⌘", Alt: alt, Shift: "⇧" })[key] ?? key).join("");
}
