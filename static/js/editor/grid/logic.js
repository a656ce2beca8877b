// The grid without its drawing: the layout, the cursor, the edit under way, and the steps that they make.
// Nothing here touches the page, so it is tested without a browser.
import { newId } from "../data/model.js";
import { Emitter } from "../emitter.js";
import { countHidden, touchesOf, withConsent } from "../hidden_rows.js";
import { rowOnBlankLine } from "./adding/new_row.js";
import { Editor } from "./editor.js";
import { anchorOf, fieldOf, Layout, NEXT_ROW } from "./layout.js";
import { renamedPath, Selection } from "./selection.js";
import { above, pathOf, SLOTS, slotOf } from "./slots.js";
import { Turns } from "./turns.js";
import { Objection } from "./values.js";
import { View } from "./view.js";

/** @import {Operation} from "../data/model.js" */
/** @import {Workspace} from "../workspace.js" */
/** @import {NewRow} from "./adding/new_row.js" */
/** @import {Cut} from "./clipboard/cut.js" */
/** @import {Plan} from "./plan.js" */
/** @import {Position} from "./selection.js" */
/** @import {Path} from "./slots.js" */
/** @import {Settings} from "./view.js" */

/** A cell by its objects, which outlasts any layout. With no path it is on the blank line. @typedef {{key: string, path?: Path}} Spot */
/** What undo needs to take the user back to a step. `hidden` is how many such rows they were told of. @typedef {{spot?: Spot, newRow?: NewRow, hidden: number}} Context */

/** @extends {Emitter<{redraw: {changed?: boolean, reveal?: boolean}}>} */
export class GridLogic extends Emitter {
  /** The row that the user is adding. While there is one, Tab leads only to its cells. @type {NewRow | undefined} */
  newRow;
  /** The column in which a run of Tabs began. As in a spreadsheet, Enter goes back to it. */
  tabbedFrom = "";
  /** @type {Cut | undefined} */
  cut;
  #announced = "";
  #isSubmitting = false;

  /**
   * @param {Workspace} workspace
   * @param {Settings} settings
   */
  constructor(workspace, settings) {
    super();
    this.workspace = workspace;
    this.session = workspace.session;
    this.store = workspace.store;
    this.view = new View(this.store, settings);
    this.layout = new Layout(workspace);
    this.selection = new Selection(this.layout, this.view, this.store);
    this.editor = new Editor(this);
    this.turns = new Turns(() => this.hasKeyboard);
    workspace.layout = settings.layout;
    this.#followRows();
    this.#followUser();
  }

  get hasKeyboard() {
    return true;
  }

  #followRows() {
    const { workspace, session, store, view, layout, selection } = this;
    const changed = () => this.redraw({ changed: true });
    store.on("change", (difference) => {
      layout.invalidate(difference);
      if (difference.header || difference.everything) view.arrange();
      // After the other listeners, which may change the rows that are shown.
      if (difference.everything) queueMicrotask(() => this.editor.resume());
      changed();
    });
    let couldEdit = session.canEdit;
    const checkRole = () => {
      if (couldEdit === session.canEdit) return;
      couldEdit = session.canEdit;
      layout.invalidate();
      changed();
    };
    session.on("status", checkRole);
    store.on("change", checkRole);
    workspace.on("shown", ({ chosen }) => {
      layout.invalidate();
      if (chosen) this.#settle();
      changed();
    });
    workspace.on("comments", changed);
    view.on("change", changed);
    session.on("joined", ({ mine, theirs }) => {
      /** @param {string | undefined} id */
      const renamed = (id) => (id === mine ? theirs : id);
      selection.rename(renamed);
      this.editor.rename(renamed);
      this.newRow &&= { path: renamedPath(this.newRow.path, renamed) };
    });
  }

  #followUser() {
    const { workspace, session, view, selection } = this;
    /** @type {Spot | undefined} */
    let spot;
    /** @type {string[]} */
    let made = [];
    session.on("submitting", (operations) => {
      spot = this.spot;
      made = operations.flatMap(({ op, id }) => (op === "create" ? id : []));
      // A step from a panel may change what the new row stands on.
      if (!this.#isSubmitting) this.endRow();
    });
    session.on("submitted", () => {
      if (!spot) return;
      // What the user makes or deletes is no surprise to them, so the cursor takes what is there now.
      const { lost } = selection;
      const { slot } = view.columns[view.indexOf(spot.key)] ?? {};
      selection.settle(made);
      // A cleared control is deleted, and typing on must not reach its sibling.
      if (lost && slot && spot.path && SLOTS[slot].type === "control")
        this.goToSpot({ key: spot.key, path: above(spot.path, slot) });
    });
    view.on("chosen", () => {
      this.#settle();
      if (workspace.layout === view.settings.layout) return;
      workspace.layout = view.settings.layout;
      workspace.emit("layout", undefined);
    });
    view.on("unsaved", () => this.say("Your columns could not be saved, so they will not be remembered."));
    this.turns.on("dropped", (text) =>
      session.outbox.keepText(newId(), text, "You typed this while the page was waiting for the server."),
    );
  }

  #settle() {
    this.endRow();
    this.selection.settle();
  }

  /** Do now, or once the rows beyond the first screen have come. @param {() => unknown} work */
  whenComplete(work) {
    const { store, session } = this;
    if (store.complete) return void work();
    const later = async () => {
      await session.follower.reach(store.seq);
      if (!store.complete)
        throw new Objection("This needs the whole worksheet, and the server is out of reach.");
      await work();
    };
    this.attempt(() => this.turns.waitFor(later()));
  }

  /** Do something that the user asked for, and tell them if it cannot be done. @param {() => unknown} work */
  attempt(work) {
    /** @param {unknown} error */
    const object = (error) => {
      if (!(error instanceof Objection)) throw error;
      this.say(error.message);
    };
    try {
      Promise.resolve(work()).catch(object);
    } catch (error) {
      object(error);
    }
  }

  /** @param {string} text */
  say(text) {
    this.workspace.emit("message", text);
  }

  /**
   * Save the plan as one step. The user has been told of any hidden rows.
   * @param {Pick<Plan, "operations">} plan
   * @param {boolean} [notAtCursor] undo then goes to what was changed, not to where the cursor is now
   */
  submit({ operations }, notAtCursor) {
    const hidden = countHidden(this.workspace, touchesOf(operations));
    /** @type {Context} */
    const context = { spot: notAtCursor ? undefined : this.spot, newRow: this.newRow, hidden };
    this.#isSubmitting = true;
    this.session.submit(operations, context);
    this.#isSubmitting = false;
  }

  /**
   * Save the plan as one step, asking first if it reaches rows that the filter hides.
   * @param {Pick<Plan, "operations">} plan
   * @param {object} deed
   * @param {string} deed.verb
   * @param {(operations: Operation[]) => string} [deed.report] asked before the step, and shown after it
   * @param {() => void} [deed.done]
   * @param {() => Operation[]} [deed.shownOnly]
   * @param {boolean} [deed.notAtCursor]
   */
  propose(plan, { verb, report, done, shownOnly, notAtCursor }) {
    withConsent(this.workspace, plan.operations, {
      verb,
      shownOnly,
      submit: (operations) => {
        const text = report?.(operations);
        this.submit({ operations }, notAtCursor);
        done?.();
        if (text) this.workspace.emit(operations.length ? "report" : "message", text);
      },
    });
  }

  /** @returns {Spot | undefined} */
  get spot() {
    const cell = this.selection.chosen;
    if (!cell) return undefined;
    const { key, slot } = cell.column;
    const isBlank = cell.line.rowId === NEXT_ROW;
    return { key, path: isBlank ? undefined : { ...above(pathOf(cell.path), slot), [slot]: cell.id } };
  }

  /**
   * The user goes to a cell, which ends the row that they were adding.
   * @param {Position | undefined} position
   * @param {{extend?: boolean, reveal?: boolean, sideways?: boolean}} [options]
   */
  moveTo(position, { reveal = true, ...how } = {}) {
    if (!position) return;
    this.endRow();
    this.selection.moveTo(position, how);
    // "Above" is what the user sees now, whatever a colleague adds before the first key.
    if (this.selection.cell?.line.rowId === NEXT_ROW && !this.selection.isRange)
      this.newRow = rowOnBlankLine(this);
    this.moved(reveal);
  }

  /** Returns false if no line shows it. @param {Spot} spot */
  goToSpot({ key, path }) {
    const { selection, layout } = this;
    const column = this.view.indexOf(key);
    if (column < 0 || (path ? !selection.moveToPath(column, path) : layout.lines.at(-1)?.rowId !== NEXT_ROW))
      return false;
    if (!path) selection.moveTo({ line: Infinity, column });
    this.moved(true);
    return true;
  }

  /**
   * Put the cursor on an object. Returns false if no row shows it.
   * @param {string} id
   * @param {string} [field] a field of the object, or a column's key
   * @returns {boolean}
   */
  goTo(id, field) {
    const { tree } = this.store;
    const record = tree.get(id);
    if (!record) return false;
    const slot = slotOf(tree, id);
    if (!slot) return this.goTo(tree.parent(id)?.id ?? "");
    const line = this.layout.find(id, this.workspace.cursor?.rowId);
    if (line < 0) return false;
    const { columns } = this.view;
    const own = columns.filter(
      (column) => column.slot === slot && !column.derive && (column.holds?.(record) ?? true),
    );
    const column =
      own.find((found) => found.field === field) ?? columns.find(({ key }) => key === field) ?? own[0];
    this.moveTo({ line, column: column ? columns.indexOf(column) : (this.selection.position?.column ?? 0) });
    return true;
  }

  /** The row that was being added is left as it stands. */
  endRow() {
    const typed = this.newRow?.typed;
    this.newRow = undefined;
    if (!typed?.cells.size) return;
    this.redraw({ changed: true });
    if (typed.planted.size) return;
    const texts = [...typed.cells.values()].map(({ text }) => `“${text}”`).join(", ");
    this.say(`Nothing was added: the worksheet has ${texts} there already.`);
  }

  /** @param {boolean} reveal */
  moved(reveal) {
    this.editor.forgetRefused();
    this.announce();
    this.redraw({ reveal });
  }

  /** @param {{changed?: boolean, reveal?: boolean}} [reasons] */
  redraw(reasons = {}) {
    this.emit("redraw", reasons);
  }

  /** Tell the panels and the colleagues where the cursor is. */
  announce() {
    const { cell } = this.selection;
    const id = cell && anchorOf(cell);
    const cursor = cell && id ? { id, field: fieldOf(cell), rowId: cell.line.rowId } : null;
    const said = JSON.stringify(cursor);
    if (said === this.#announced) return;
    this.#announced = said;
    this.session.presence.moveTo(cursor && `${cursor.id}:${cursor.field}`);
    this.workspace.setCursor(cursor);
  }
}
