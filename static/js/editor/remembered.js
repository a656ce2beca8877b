// Small things kept in the browser. Where storage is switched off or full, they last as long as the page.

/** @type {Map<string, string>} */
const unstored = new Map();

/** @param {string} key */
export function recall(key) {
  try {
    return unstored.get(key) ?? localStorage.getItem(`fmea:${key}`) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} key
 * @param {string} text empty to forget
 */
export function remember(key, text) {
  try {
    if (text) localStorage.setItem(`fmea:${key}`, text);
    else localStorage.removeItem(`fmea:${key}`);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
}
