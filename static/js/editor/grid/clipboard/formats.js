// The two forms in which spreadsheets put cells on the clipboard: tab-separated text, and an HTML table.

/**
 * A cell merged down repeats its text in the rows below, which are marked `continued`.
 * @typedef {{text: string, continued?: boolean, numeric?: boolean}} Entry
 */
/** @typedef {Entry[][]} Sheet */

const MAX_COLUMNS = 500;
const QUOTED = /"((?:[^"]|"")*)"(?=[\t\n]|$)/y;
const PLAIN = /[^\t\n]*/y;

/**
 * @param {string} source
 * @returns {Sheet}
 */
export function readText(source) {
  const text = source.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  /** @type {Sheet} */
  const sheet = [[]];
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = PLAIN.lastIndex = at;
    const quoted = QUOTED.exec(text);
    // Spreadsheets quote only where they must, so other quotation marks are the user's own.
    const isQuoted = quoted && /[\t\n"]/.test(quoted[1]);
    const [whole] = isQuoted ? quoted : (PLAIN.exec(text) ?? [""]);
    sheet[sheet.length - 1].push({ text: isQuoted ? quoted[1].replaceAll('""', '"') : whole });
    at += whole.length;
    if (text[at] === "\n") sheet.push([]);
  }
  return sheet;
}

/**
 * @param {string} html
 * @returns {Sheet | undefined} none if it holds no table
 */
export function readHtml(html) {
  if (!/<table/i.test(html)) return undefined;
  // A parsed document runs and loads nothing, but its styles would still be reported as breaches of our policy.
  const unstyled = html
    .replace(/<style[\s\S]*?<\/style>/gi, "")
    .replace(/<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi, (tag) => tag.replace(/\sstyle\s*=/gi, " data-style="));
  const parsed = new DOMParser().parseFromString(unstyled, "text/html");
  const tables = [...parsed.querySelectorAll("table")].filter(
    (table) => !table.parentElement?.closest("table"),
  );
  // Excel ends some tables with a row of no height, which only sets the widths.
  const rows = tables
    .flatMap((table) => [...table.rows])
    .filter((row) => row.getAttribute("height") !== "0" || row.textContent?.trim());
  /** @type {Sheet} */
  const sheet = rows.map(() => []);
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (sheet[top][left]) left++;
      const text = textIn(cell)
        .replace(/ *\n */g, "\n")
        .replaceAll("\u00a0", " ")
        .trim();
      const width = left < MAX_COLUMNS ? Math.min(cell.colSpan, MAX_COLUMNS) : 1;
      for (const [down, entries] of sheet.slice(top, top + Math.max(1, cell.rowSpan)).entries()) {
        for (let across = 0; across < width; across++)
          entries[left + across] = { text: across ? "" : text, continued: down > 0 };
      }
    }
  }
  return sheet.length
    ? sheet.map((entries) => Array.from(entries, (entry) => entry ?? { text: "" }))
    : undefined;
}

/**
 * @param {Node} node
 * @returns {string}
 */
function textIn(node) {
  if (node.nodeType === Node.TEXT_NODE) return (node.textContent ?? "").replace(/[ \t\r\n]+/g, " ");
  if (node.nodeName === "BR") return "\n";
  // COMMENT is LibreOffice's element for a note on a cell.
  if (["SCRIPT", "COMMENT"].includes(node.nodeName)) return "";
  const inner = [...node.childNodes].map(textIn).join("");
  return ["P", "DIV", "LI", "TR"].includes(node.nodeName) ? `${inner}\n` : inner;
}

/** @param {Sheet} sheet */
export function writeText(sheet) {
  /** @param {Entry} entry */
  const field = ({ text, continued }) => {
    if (continued) return "";
    const safe = /^(?:[=@]|[+-].*[(|!])/s.test(text) ? `'${text}` : text; // never a formula
    return /[\t\n]|^"/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  return sheet.map((entries) => entries.map(field).join("\t")).join("\r\n");
}

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The keys of the columns that our own copy was made from. None for anyone else's. @param {string} html */
export const columnKeysIn = (html) => html.match(/<table[^>]* data-fmea-columns="([^"]+)"/)?.[1].split(" ");

/**
 * @param {Sheet} sheet
 * @param {string[]} keys of its columns
 */
export function writeHtml(sheet, keys) {
  /** @type {(entry: Entry, top: number, left: number) => string} */
  const cell = ({ text, continued, numeric }, top, left) => {
    if (continued) return "";
    let span = 1;
    while (sheet[top + span]?.[left].continued) span++;
    // How Excel, LibreOffice and Google Sheets are each told that this is text, not a formula or a date.
    const asText = `style='mso-number-format:"\\@"' sdnum="1033;0;@" data-sheets-value="${escaped(JSON.stringify({ 1: 2, 2: text }))}"`;
    const body = escaped(text)
      .replaceAll("  ", " &nbsp;")
      .replaceAll("\n", '<br style="mso-data-placement:same-cell">');
    return `<td valign="top"${span > 1 ? ` rowspan="${span}"` : ""}${text && !numeric ? ` ${asText}` : ""}>${body}</td>`;
  };
  const rows = sheet.map(
    (entries, top) => `<tr>${entries.map((entry, left) => cell(entry, top, left)).join("")}</tr>`,
  );
  return `<meta charset="utf-8"><table data-fmea-columns="${escaped(keys.join(" "))}">${rows.join("")}</table>`;
}
