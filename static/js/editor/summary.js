// Says what a step does: "changed Occurrence of “Worn seal” from 4 to 9", "added 2 causes and replaced 5 values".
import { flattened, PARENTS, TYPES } from "./data/model.js";
import { counted, fieldTitle, labelOf, listed, shortened, typeTitle, valueText } from "./wording.js";

/** @import {Entry, Part} from "./data/model.js" */
/** @import {Session} from "./data/session.js" */
/** @typedef {{entry: Entry, field: string, was: string, now: string}} Difference */

/** @param {Entry} entry */
const parentField = ({ type }) => (type === "worksheet" ? "" : PARENTS[type].field);

/**
 * @param {Session} session
 * @param {Entry[]} entries
 */
export function summarise(session, entries) {
  const differences = differencesIn(session, entries);
  const moved = entries.filter(
    (entry) =>
      entry.op === "update" && ["position", parentField(entry)].some((name) => name in (entry.after ?? {})),
  );
  /** @type {(verb: string, test: (difference: Difference) => unknown) => string} */
  const values = (verb, test) => {
    const { length } = differences.filter(test);
    return length ? `${verb} ${counted(length, "value")}` : "";
  };
  const parts = [
    objects(
      session,
      "added",
      entries.filter(({ op }) => op === "create"),
    ),
    objects(session, "moved", moved),
    objects(
      session,
      "deleted",
      entries.filter(({ op }) => op === "delete"),
    ),
    ...(differences.length === 1
      ? [oneValue(session, differences[0])]
      : [
          values("replaced", ({ was, now }) => was && now),
          values("filled in", ({ was }) => !was),
          values("cleared", ({ now }) => !now),
        ]),
  ].filter(Boolean);
  return parts.join("; ") || "changed nothing";
}

/**
 * The values that differ in objects that were there before.
 * @param {Session} session
 * @param {Entry[]} entries
 * @returns {Difference[]}
 */
export function differencesIn(session, entries) {
  const made = new Set(entries.filter(({ op }) => op === "create").map(({ id }) => id));
  return entries.flatMap((entry) => {
    if (entry.op !== "update" || made.has(entry.id)) return [];
    const [before, after] = [flattened(entry.before ?? {}), flattened(entry.after ?? {})];
    return Object.keys({ ...before, ...after })
      .filter((field) => field !== "position" && field !== parentField(entry))
      .map((field) => ({
        entry,
        field,
        was: valueText(session, entry.type, field, before[field]),
        now: valueText(session, entry.type, field, after[field]),
      }))
      .filter(({ was, now }) => was !== now);
  });
}

/** @type {(session: Session, verb: string, entries: Entry[]) => string} */
function objects(session, verb, entries) {
  if (entries.length === 1) return `${verb} ${named(session, entries[0])}`;
  const counts = TYPES.flatMap((type) => {
    const { length } = entries.filter((entry) => entry.type === type);
    return length ? counted(length, typeTitle(session, type).toLowerCase()) : [];
  });
  return counts.length ? `${verb} ${listed(counts)}` : "";
}

/** @type {(session: Session, entry: Entry) => string} */
function named(session, { type, id, before, after }) {
  const record = /** @type {Part} */ ({ ...session.store.lastKnown(id)?.record, ...before, ...after });
  const noun = typeTitle(session, type).toLowerCase();
  return record.text || record.name ? `the ${noun} “${labelOf(record, 40)}”` : `the ${noun}`;
}

/** @type {(session: Session, difference: Difference) => string} */
function oneValue(session, { entry, field, was, now }) {
  /** @param {string} text */
  const quoted = (text) => (/^\d+$/.test(text) ? text : text ? `“${shortened(text, 40)}”` : "blank");
  const subject = ["text", "name"].includes(field)
    ? `the ${typeTitle(session, entry.type).toLowerCase()}`
    : `${fieldTitle(session, entry.type, field)} of ${named(session, entry)}`;
  return `changed ${subject} from ${quoted(was)} to ${quoted(now)}`;
}
