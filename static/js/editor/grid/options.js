// What a cell offers while it is being edited: a scale's criteria, members, dates or fixed choices.
import { ratingsOf } from "../data/model.js";
import { ownerName } from "../wording.js";
import { fullTitle } from "./columns.js";
import { datesFor } from "./dates.js";
import { choicesOf, takesRate } from "./values.js";

/** @import {Session} from "../data/session.js" */
/** @import {Column} from "./columns.js" */
/** @typedef {{text: string, label: string, detail?: string, lead?: string, aside?: string}} Option `text` is what choosing it types */

const MAX_MEMBERS = 8;

/** @type {(text: string, typed: string) => boolean} */
const contains = (text, typed) => text.toLowerCase().includes(typed.trim().toLowerCase());

/**
 * What each kind of column offers for the text typed so far.
 * @type {Partial<Record<Column["kind"], (session: Session, column: Column, typed: string) => Option[]>>}
 */
const SOURCES = {
  rating: ({ store }, { factor = "severity" }) =>
    ratingsOf(store.scaleSet[factor]).map(({ rating, level: { low, label, criteria, one_in } }) => {
      const rate = one_in ? `1 in ${one_in.toLocaleString("en")}` : "";
      const described = rating === low && { detail: criteria, aside: criteria.includes(rate) ? "" : rate };
      return { text: String(rating), lead: String(rating), label, ...described };
    }),
  due: (_, __, typed) => datesFor(typed).map(({ date, label }) => ({ text: date, label, aside: date })),
  owner: (session, _, typed) =>
    session.setup.members
      .filter(({ name, email }) => contains(`${name} ${email}`, typed))
      .slice(0, MAX_MEMBERS)
      .map(({ name, email }) => ({
        text: ownerName(session.setup.members, email),
        label: name,
        detail: email,
      })),
  choice: (session, column, typed) =>
    choicesOf(session, column).flatMap(([, label]) =>
      contains(label, typed) ? [{ text: label, label }] : [],
    ),
};

/** @type {Partial<Record<Column["kind"], string>>} */
const ADVICE = {
  owner: "Choose a member with ↓, or type any name.",
  due: "Choose with ↓, or type a date such as 31 Mar 2027. Anything else stays text.",
};

/** @type {(session: Session, column: Column, typed: string) => Option[]} */
export const optionsFor = (session, column, typed) => SOURCES[column.kind]?.(session, column, typed) ?? [];

/** @type {(session: Session, column: Column) => string} */
export function adviceFor(session, column) {
  if (!column.factor) return ADVICE[column.kind] ?? "";
  return `${fullTitle(column)}: type a number${takesRate(session, column) ? ", or a rate such as 1 in 300" : ""}.`;
}
