// The editor as a user drives it, with no browser: `const user = await openEditor(server)`.
import assert from "node:assert/strict";
import { Session } from "../../../static/js/editor/data/session.js";
import {
  copySelected,
  cutSelected,
  pasteContents,
} from "../../../static/js/editor/grid/clipboard/transfer.js";
import { press, SEPARATORS } from "../../../static/js/editor/grid/keys.js";
import { GridLogic } from "../../../static/js/editor/grid/logic.js";
import { RowFilter } from "../../../static/js/editor/panels/filters/row-filter.js";
import { Workspace } from "../../../static/js/editor/workspace.js";
import { faults, resetPage } from "./page.js";
import { BLANKS, Server } from "./server.js";

export async function openEditor(server = new Server(), { layout = "classic", shown = {}, state } = {}) {
  resetPage();
  const session = await Session.open({
    state: state ?? server.state(),
    user: { id: "user", name: "Editor", email: "editor@example.com" },
    role: "editor",
    members: [],
    blanks: BLANKS,
    choices: Object.fromEntries(Object.keys(BLANKS).map((type) => [type, {}])),
    reversible: { undo: false, redo: false },
  });
  session.connection.start = () => {};
  globalThis.requestAnimationFrame = () => {};
  return new User(server, session, { layout, shown, widths: {} });
}

class User {
  /** All that the editor has said. */
  messages = [];
  /** The question that is open, if any. */
  question;

  constructor(server, session, settings) {
    this.server = server;
    this.session = session;
    this.workspace = new Workspace(session);
    this.grid = new GridLogic(this.workspace, settings);
    this.filter = new RowFilter(this.workspace);
    for (const name of ["message", "report"]) this.workspace.on(name, (text) => this.messages.push(text));
    this.workspace.on("unentered", ({ text, reason }) => this.messages.push(`${text}: ${reason}`));
    this.workspace.on("question", (question) => {
      this.question = question;
    });
    server.listeners.push((update) => session.follower.receive(update));
    session.start();
  }

  get said() {
    return this.messages.at(-1) ?? "";
  }

  get drafts() {
    return this.session.outbox.drafts;
  }

  /** A tab presses Tab, and a line break Enter. */
  type(text) {
    for (const part of text.split(/([\t\n])/).filter(Boolean)) {
      if (part === "\t" || part === "\n") this.press(part === "\t" ? "Tab" : "Enter");
      else this.grid.turns.take(() => this.grid.editor.type(part), part);
    }
  }

  press(...chords) {
    for (const chord of chords) this.grid.turns.take(() => press(this.grid, chord), SEPARATORS[chord]);
  }

  /** An object's cell in the column with this key, or else that of the blank line. */
  click(key, id, options) {
    const { grid } = this;
    grid.turns.take(() => {
      if (!grid.editor.commit()) return;
      grid.tabbedFrom = "";
      grid.moveTo({ line: id ? grid.layout.find(id) : Infinity, column: grid.view.indexOf(key) }, options);
    });
  }

  select(key, id, lastKey, lastId) {
    this.click(key, id);
    this.click(lastKey, lastId, { extend: true });
  }

  copy() {
    return copySelected(this.grid).text;
  }

  cut() {
    return cutSelected(this.grid).text;
  }

  paste(text) {
    this.grid.turns.take(() => pasteContents(this.grid, { text, html: "" }));
  }

  /** Take the choice whose label holds this text, or else cancel. */
  answer(label) {
    const { choices, closed } = this.question;
    this.question = undefined;
    if (label) choices.find((choice) => choice.label.includes(label)).act();
    closed?.();
  }

  /** Let the server answer all that it can. */
  async settle() {
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    this.grid.announce();
    assert.deepEqual(faults.splice(0), []);
  }

  /** Each saved row as its failure mode, cause and RPN. */
  async rows() {
    await this.settle();
    const risks = this.server.risks();
    return this.server.tree
      .rows()
      .map((row) => [row.failure_mode?.text, row.cause?.text, risks[row.id]?.[3]]);
  }

  /** One field of each saved object of a type. */
  async stored(type, field = "text") {
    await this.settle();
    return this.server.objects().flatMap((each) => (each.type === type ? [each.record[field]] : []));
  }
}

/** One failure mode with an effect of S 7 and five causes. The first has two prevention controls. */
export function pump() {
  const server = new Server();
  const item = server.create("item", null, { name: "Pump" });
  const fn = server.create("function", item, { text: "Move water" });
  const mode = server.create("failure_mode", fn, { text: "No flow" });
  const effect = server.create("effect", mode, { text: "Line stops", severity: 7 });
  const causes = ["Worn", "Blocked", "Air lock", "Shaft broken", "No power"].map((text, index) =>
    server.create("cause", mode, { text, occurrence: index + 1, detection: 3 }),
  );
  const controls = ["Hard alloy", "Coating"].map((text) => server.create("control", causes[0], { text }));
  return { server, item, fn, mode, effect, causes, controls };
}
