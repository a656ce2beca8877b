// What the user is asked about one refused step.
import { element } from "../../../dom.js";
import { copyTyped, toast } from "../../toasts.js";
import { button } from "../../widgets.js";
import { counted, fieldTitle, labelOf, shortened, typeTitle, valueText } from "../../wording.js";
import { reasonFor } from "../details/lookup.js";
import { missingFor, putBack } from "./putting_back.js";
import { RefusedStep } from "./refused.js";

/** @import {Operation} from "../../data/model.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Clash} from "./refused.js" */

/**
 * @typedef {object} Asking
 * @property {Session} session
 * @property {RefusedStep} refused
 * @property {(operations: Operation[]) => void} replaceWith ends the draft, and saves these in its place
 * @property {() => void} redraw
 * @property {(id: string, field: string) => void} reveal
 */

const MAX_LISTED = 30;

/**
 * @param {Asking} asking
 * @param {Clash[]} all
 */
export function conflictCard({ session, refused, replaceWith, redraw, reveal }, all) {
  const clashes = all.slice(0, MAX_LISTED);
  /**
   * @param {Clash[]} decided
   * @param {(clash: Clash) => unknown} choose
   */
  const keep = (decided, choose) => () => {
    for (const clash of decided) refused.decide(clash, choose(clash));
    if (refused.clashes().length) redraw();
    else replaceWith(refused.asDecided());
  };
  /** @param {Clash} clash */
  const question = (clash) => {
    const { type, id, field } = clash;
    const record = session.store.tree.get(id);
    /**
     * @param {string} whose
     * @param {string} label
     * @param {unknown} value
     */
    const side = (whose, label, value) =>
      element(
        "div",
        { class: "clash-side", role: "group", "aria-label": whose },
        element("span", { class: "muted" }, whose),
        element("p", { class: "text" }, valueText(session, type, field, value) || element("i", {}, "blank")),
        button(
          label,
          keep([clash], () => value),
        ),
      );
    const isProse =
      ["text", "description", "requirement", "remarks"].includes(field) || field.startsWith("custom.");
    const both =
      isProse &&
      Boolean(clash.yours && clash.theirs) &&
      keep([clash], () => `${clash.theirs}\n${clash.yours}`);
    const named = field === "text" || field === "name" || !(record?.text || record?.name);
    const place = named ? session.store.tree.parent(id) : record;
    return element(
      "div",
      { class: "clash" },
      element(
        "p",
        { class: "clash-about" },
        element("b", {}, fieldTitle(session, type, field)),
        element("span", { class: "muted" }, place && `${named ? "under" : "of"} “${labelOf(place)}”`),
        both ? button("Keep both", both, "quiet") : null,
        record && button("Show", () => reveal(id, field), "quiet"),
      ),
      side("Mine", "Keep mine", clash.yours),
      side("Theirs", "Keep theirs", clash.theirs),
    );
  };
  const others = RefusedStep.entered(refused.step.operations).length > all.length;
  return {
    title: `Someone else changed ${all.length > 1 ? `${all.length} of the same cells` : "the same cell"}`,
    body: [
      others &&
        element("p", { class: "muted" }, "The rest of your edit is saved as soon as you have chosen."),
      ...clashes.map(question),
    ],
    buttons:
      all.length > 1
        ? [
            all.length > clashes.length &&
              element("span", { class: "muted" }, `The first ${clashes.length} are shown.`),
            button(
              "Keep all mine",
              keep(all, ({ yours }) => yours),
            ),
            button(
              "Keep all theirs",
              keep(all, ({ theirs }) => theirs),
            ),
          ]
        : [],
  };
}

/** @param {Asking} asking */
export function textCard({ refused: { step }, replaceWith }) {
  const { text, problem } = step;
  return {
    title: "Your text was not saved",
    body: [
      element("p", { class: "text" }, problem?.detail),
      text && element("p", { class: "text draft-values" }, text),
    ],
    buttons: [
      text && button("Copy my text", () => copyTyped(text)),
      button("Discard", () => replaceWith([])),
    ],
  };
}

/** @param {Asking} asking */
export function refusalCard({ session, refused, replaceWith, reveal }) {
  const { step, culprit } = refused;
  const { problem } = step;
  const entered = RefusedStep.entered(step.operations);
  const rest = refused.withoutCulprit();
  const worked = problem?.code === "conflict" && culprit?.op === "delete";
  const missing = problem?.code === "missing" ? missingFor(session.store, step, refused.asRetried()) : [];
  const gone = step.where?.find(({ id }) => !session.store.tree.get(id));
  const reason =
    problem?.code === "missing" && gone
      ? `Someone has deleted the ${typeTitle(session, gone.type).toLowerCase()} “${shortened(gone.label, 60) || "Untitled"}”.`
      : (problem?.errors[0]?.message ?? problem?.detail);
  const place = step.where?.flatMap(({ label }) => shortened(label, 40) || []).join(" › ");
  const restore = async () => {
    try {
      await putBack(session, missing);
    } catch (error) {
      return void toast(`Nothing was put back. ${reasonFor(error)}`);
    }
    const operations = refused.asRetried();
    replaceWith(operations);
    if (operations.length) reveal(operations[0].id, "");
  };

  // The values that are refused come first.
  const listed = entered
    .toSorted((a, b) => Number(b.id === culprit?.id) - Number(a.id === culprit?.id))
    .slice(0, MAX_LISTED);
  const values = listed.flatMap(({ type, field, value }) => [
    element("dt", {}, fieldTitle(session, type, field)),
    element("dd", { class: "text" }, valueText(session, type, field, value) || element("i", {}, "blank")),
  ]);
  const copy = () =>
    copyTyped(entered.map(({ type, field, value }) => valueText(session, type, field, value)).join("\n"));
  const acted = culprit ?? step.operations[0];
  const verb = { create: "add", update: "move", delete: "delete" }[acted.op];
  const record = session.store.tree.get(acted.id);
  const what = `You were going to ${verb} the ${typeTitle(session, acted.type).toLowerCase()}${record ? ` “${labelOf(record)}”` : ""}.`;
  return {
    title: worked ? "Not deleted yet" : "Your edit was not saved",
    body: [
      element("p", { class: "text" }, reason),
      place && element("p", { class: "muted text" }, `In ${place}`),
      (worked || !values.length) && element("p", { class: "muted" }, what),
      values.length > 0 && element("dl", { class: "facts draft-values" }, values),
      entered.length > listed.length &&
        element("p", { class: "muted" }, `And ${counted(entered.length - listed.length, "more value")}.`),
    ],
    buttons: [
      values.length > 0 && button("Copy my text", copy),
      missing.length
        ? button("Put it back with its parents", restore)
        : button(worked ? "Delete anyway" : "Try again", () => replaceWith(refused.asRetried())),
      rest.some(({ id, op }) => op === "create" || session.store.tree.get(id)) &&
        button("Save the rest", () => replaceWith(rest)),
      button(worked && !rest.length ? "Keep it" : "Discard", () => replaceWith([])),
    ],
  };
}
