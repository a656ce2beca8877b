// Refused steps wait here, one shown at a time, until their author decides. This never takes the keyboard.
import { element, find } from "../../../dom.js";
import { button, focusGrid, iconButton, setText } from "../../widgets.js";
import { placeKey } from "../places.js";
import { conflictCard, refusalCard, textCard } from "./draft-card.js";
import { RefusedStep } from "./refused.js";

/** @import {Operation} from "../../data/model.js" */
/** @import {Step} from "../../data/outbox.js" */
/** @import {Workspace} from "../../workspace.js" */
/** @import {RowFilter} from "../filters/row-filter.js" */

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
export function mountDrafts({ session, store }, filter) {
  const { outbox } = session;
  const node = find("#drafts");
  /** @type {WeakMap<Step, RefusedStep>} */
  const known = new WeakMap(outbox.drafts.map((step) => [step, new RefusedStep(step, store, true)]));
  let index = 0;
  let drawn = "";

  /** @param {Step} step */
  const refusedOf = (step) => {
    const refused = known.get(step) ?? new RefusedStep(step, store, false);
    if (!known.has(step)) session.follower.fetch();
    known.set(step, refused);
    return refused;
  };
  /**
   * The new step is stored before the draft goes, so that a crash between the two loses nothing.
   * @param {Step} step
   * @param {Operation[]} operations
   */
  const replace = (step, operations) => {
    // Two clicks decide once.
    if (!outbox.drafts.includes(step)) return;
    const again = session.submit(operations);
    // After a reload, only the draft knows the names of what has been deleted.
    if (again && !again.where?.length) again.where = step.where;
    outbox.withdraw(step);
  };
  const retryAll = () => {
    for (const step of outbox.drafts.filter(({ operations }) => operations.length))
      replace(step, step.operations);
  };
  /** @param {number} step */
  const turn = (step) => () => {
    index = (index + step + outbox.drafts.length) % outbox.drafts.length;
    draw();
  };

  const draw = () => {
    const { length } = outbox.drafts;
    if (!length && node.hidden) return;
    const hadFocus = node.contains(document.activeElement);
    index = Math.max(0, Math.min(index, length - 1));
    const step = outbox.drafts.at(index);
    const refused = step && refusedOf(step);
    const clashes = refused?.isConflict ? refused.clashes() : [];
    const refusedObject = store.tree.get(refused?.culprit?.id);
    const there = [store.complete, step?.where?.map(({ id }) => Boolean(store.tree.get(id)))];
    const look = JSON.stringify([step?.id, step?.at, index, length, clashes, refusedObject, there]);
    if (look === drawn) return;
    drawn = look;
    node.hidden = !step;
    if (!step || !refused) {
      node.replaceChildren();
      setText(find("#announcer"), "");
      return hadFocus ? focusGrid() : undefined;
    }

    /** @type {import("./draft-card.js").Asking} */
    const asking = {
      session,
      refused,
      replaceWith: (operations) => replace(step, operations),
      redraw: draw,
      reveal: (id, field) => filter.reveal(id, field),
    };
    const { title, body, buttons } = clashes.length
      ? conflictCard(asking, clashes)
      : step.operations.length
        ? refusalCard(asking)
        : textCard(asking);
    const pager = [
      iconButton("previous", "Previous", turn(-1)),
      element("span", { class: "muted nowrap" }, `${index + 1} of ${length}`),
      iconButton("next", "Next", turn(1)),
    ];
    const all =
      length > 1 &&
      !clashes.length &&
      step.operations.length > 0 &&
      button("Try all again", retryAll, "quiet");
    node.replaceChildren(
      element(
        "div",
        { class: "draft-head" },
        element("h2", { class: "problem" }, title),
        length > 1 && pager,
        element("kbd", {}, placeKey(4)),
      ),
      element("div", { class: "draft-body", tabindex: clashes.length ? null : 0 }, body),
      element("div", { class: "row" }, buttons, all),
    );
    setText(find("#announcer"), `${title}. Press ${placeKey(4)} to decide.`);
    if (hadFocus) node.focus();
  };

  node.onkeydown = ({ key }) => void (key === "Escape" && focusGrid());
  outbox.on("change", draw);
  store.on("change", draw);
  draw();
}
