// Reading a typed date. One that could mean two days is left as text, and both are offered.

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKS_OFFERED = [1, 2, 4, 12];

/**
 * @param {string} typed
 * @returns {string | null} YYYY-MM-DD
 */
export function certainDate(typed) {
  const dates = readings(typed);
  return dates.length === 1 ? dates[0] : null;
}

/**
 * What to offer under a due date: the days that the text could mean or, for no text, some weeks from now.
 * @param {string} typed
 */
export function datesFor(typed) {
  if (typed.trim()) {
    const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeZone: "UTC" });
    return readings(typed).map((date) => ({ date, label: format.format(new Date(date)) }));
  }
  const now = new Date();
  return WEEKS_OFFERED.map((weeks) => ({
    date: iso(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + 7 * weeks))),
    label: weeks > 1 ? `In ${weeks} weeks` : "In a week",
  }));
}

/** @param {Date} date */
const iso = (date) => date.toISOString().slice(0, 10);

/** @param {string} typed */
function readings(typed) {
  const dates = partsOf(typed.normalize("NFKC").trim().toLowerCase()).flatMap(([year, month, day]) => {
    const date = new Date(Date.UTC(year, month - 1, day));
    const real =
      date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return real ? iso(date) : [];
  });
  return [...new Set(dates)];
}

/** Each year, month and day that the text might mean. @param {string} text */
function partsOf(text) {
  const yearFirst = text.match(/^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[.日일]?$/);
  if (yearFirst) return [yearFirst.slice(1).map(Number)];

  const yearLast = text.match(/^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/);
  if (yearLast) {
    const [first, second, year] = [yearLast[1], yearLast[3], yearLast[4]].map(Number);
    // Whoever writes dots puts the day first.
    return [[year, second, first], ...(yearLast[2] === "." ? [] : [[year, first, second]])];
  }

  const named =
    text.match(/^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})[.,]?(?:[ -](?<year>\d{4}))?$/) ??
    text.match(/^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?:,? (?<year>\d{4}))?$/);
  if (!named?.groups) return [];
  const { year, month: name, day } = named.groups;
  const month = MONTHS.findIndex((other) => other.startsWith(name));
  const now = new Date();
  const isPast = new Date(now.getFullYear(), month, Number(day) + 1) <= now;
  return [[year ? Number(year) : now.getFullYear() + Number(isPast), month + 1, Number(day)]];
}
