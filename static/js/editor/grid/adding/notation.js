// How one cell shows several things. worksheets/spreadsheets/own_export/notation.py writes the same.

const PATH_SEPARATOR = " › ";
const BULLET = "•";

/** An item inside others. @param {string[]} names */
export const writePath = (names) => names.map((name) => name.replaceAll("›", "››")).join(PATH_SEPARATOR);

/** @param {string} text */
export const readPath = (text) => text.split(PATH_SEPARATOR).map((name) => name.replaceAll("››", "›"));

/** A line each or, where one of them has lines of its own, a bullet each. @param {string[]} texts */
export function writeStack(texts) {
  if (texts.length < 2 || !texts.some((text) => text.includes("\n"))) return texts.join("\n");
  return texts.map((text) => `${BULLET} ${text.replaceAll("\n", "\n  ")}`).join("\n");
}

/**
 * @param {string} text
 * @param {number} count
 * @returns {string[] | undefined} none unless the text holds that many
 */
export function readStack(text, count) {
  const lines = text.split("\n");
  if (lines.length === count) return lines;
  const [before, ...entries] = `\n${text}`.split(`\n${BULLET} `);
  // A spreadsheet may have kept only one space of an indent.
  return !before && entries.length === count
    ? entries.map((entry) => entry.replace(/\n {1,2}/g, "\n"))
    : undefined;
}
