// Reading a typed date. One that could mean two days is left as text.

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/**
 * @param {string} typed
 * @returns {string | null} YYYY-MM-DD
 */
export function certainDate(typed) {
  const parts = partsOf(typed.normalize("NFKC").toLowerCase());
  if (!parts) return null;
  const [year, month, day] = parts;
  const date = new Date(Date.UTC(year, month - 1, day));
  const real =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real ? date.toISOString().slice(0, 10) : null;
}

/** @param {string} text */
function partsOf(text) {
  const yearFirst = text.match(/^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[.日일]?$/);
  if (yearFirst) return yearFirst.slice(1).map(Number);

  const yearLast = text.match(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/);
  if (yearLast) {
    const [first, second, year] = yearLast.slice(1).map(Number);
    if (first > 12 || first === second) return [year, second, first];
    return second > 12 ? [year, first, second] : null;
  }

  const named =
    text.match(/^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})[.,]?[ -](?<year>\d{4})$/) ??
    text.match(/^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/);
  if (!named?.groups) return null;
  const { year, month, day } = named.groups;
  return [Number(year), MONTHS.findIndex((name) => name.startsWith(month)) + 1, Number(day)];
}
