// Seeded random keys, pastes, filters and a colleague's edits, held against the editor's rules.
// SEEDS=5000 searches longer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor, pump } from "./support/editor.js";
import { Server } from "./support/server.js";
import { enterBothWays, treeOf } from "./support/tables.js";

const SEEDS = Number(process.env.SEEDS ?? 120);
const TURNS = 70;
const MOVES = [
  "ArrowUp",
  "ArrowDown",
  "ArrowLeft",
  "ArrowRight",
  "Tab",
  "Tab",
  "Shift+Tab",
  "Home",
  "Ctrl+End",
];
const RANGES = ["Shift+ArrowDown", "Shift+ArrowRight", "Ctrl+A", "Shift+Space"];
const COMMANDS = [..."CEMFNRD"].map((letter) => `Alt+Shift+${letter}`);
COMMANDS.push(
  "Delete",
  "Delete",
  "Ctrl+Delete",
  "Ctrl+D",
  "Ctrl+Enter",
  "Alt+ArrowUp",
  "Ctrl+Z",
  "Ctrl+Z",
  "Ctrl+Y",
);
const FILTERS = [
  { q: "Worn" },
  { q: "o" },
  { ranked: "1" },
  { rpn: "60" },
  { q: undefined, ranked: undefined, rpn: undefined },
];
const TYPED_ENDS = ["Tab", "Tab", "Tab", "Tab", "Enter", "ArrowRight", "ArrowDown"];

function chanceFrom(seed) {
  let state = seed * 7919 + 1;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  return {
    below: (limit) => Math.floor(next() * limit),
    of: (list) => list[Math.floor(next() * list.length)],
  };
}

function worksheet() {
  const { server, fn, causes } = pump();
  server.create("action", causes[1], { text: "Fit a filter" });
  const mode = server.create("failure_mode", fn, { text: "Leak" });
  const effects = [3, 9].map((severity) =>
    server.create("effect", mode, { text: `Effect ${severity}`, severity }),
  );
  server.create("cause", mode, { text: "Worn seal", occurrence: 4, detection: 4, effects: [effects[0]] });
  server.create("failure_mode", server.create("function", server.create("item", null, { name: "Valve" })));
  return server;
}

/** What each hidden row holds, by its id. */
function hiddenRows({ workspace, session }) {
  const { tree } = session.store;
  const texts = (records) =>
    records.map(
      (each) =>
        each && [each.name, each.text, each.severity, each.classification, each.occurrence, each.detection],
    );
  const rows = tree.rows().filter(({ id }) => workspace.shown.rowIds?.includes(id) === false);
  return new Map(
    rows.map(({ id, item, function: fn, failure_mode: mode, cause }) => {
      const effects = tree
        .children("effect", mode?.id)
        .filter(
          (effect) => (effect.text || effect.severity) && (cause?.effects?.includes(effect.id) ?? true),
        );
      return [id, JSON.stringify(texts([item, fn, mode, cause, ...effects]))];
    }),
  );
}

class Player {
  /** The cell that the user last saw the cursor in. A colleague's edit never changes that. */
  chosen;
  /** For each row begun on the blank line: what it has touched, as that was before. Its own objects were nothing. */
  foundByRow = new WeakMap();
  tokens = [];
  log = [];
  /** How many hidden rows the user has been told of, for the step in hand. */
  told = 0;

  constructor(user, chance) {
    Object.assign(this, { user, chance });
    const { session } = user;
    let before;
    session.on("submitting", (operations) => {
      before = hiddenRows(user);
      this.checkWhereItLands(operations);
    });
    // Two blank objects that were made in one empty cell become one.
    session.on("joined", ({ mine, theirs }) => {
      if (this.chosen?.id === mine) this.chosen.id = theirs;
    });
    session.on("submitted", () => {
      const now = hiddenRows({ session, workspace: { shown: { rowIds: [] } } });
      const changed = [...before].filter(
        ([id, held]) => now.get(id) !== held && (now.has(id) || !session.store.tree.get(id)),
      );
      assert.ok(
        changed.length <= this.told,
        `rule 4: ${changed.length} hidden rows changed, and ${this.told} were announced`,
      );
    });
    this.look();
  }

  look() {
    const { cell } = this.user.grid.selection;
    this.chosen = cell && { id: cell.id, field: cell.column.field };
  }

  checkWhereItLands(operations) {
    const { newRow, store } = this.user.grid;
    const row = newRow?.typed?.above;
    const found = (row && this.foundByRow.get(row)) ?? new Map();
    if (row) this.foundByRow.set(row, found);
    for (const { op, id, fields = {} } of operations) {
      if (!found.has(id)) found.set(id, store.tree.get(id));
      const record = found.get(id);
      if (!this.typing || !record || !store.tree.get(id)) continue;
      const keepsAll = Object.entries(fields).every(
        ([name, value]) => !record[name] || String(value).startsWith(record[name]),
      );
      const followsItsRow =
        newRow?.added && "failure_mode" in fields && Object.values(newRow.path).includes(id);
      if (row) assert.ok(op === "update" && keepsAll, `rule 1: a new row changed ${record.text}`);
      else if (!followsItsRow) assert.equal(id, this.chosen?.id, `rule 1: typing reached ${record.text}`);
    }
  }

  async turn(withColleague) {
    const { user, chance } = this;
    const roll = chance.below(100);
    // What the user was told earlier in a row holds for the rest of it.
    if (!user.grid.newRow?.typed?.cells.size) this.told = 0;
    if (roll < 45) await this.type(withColleague);
    else if (roll < 85) {
      if (roll < 60) this.press(chance.of(MOVES));
      else if (roll < 64) this.press(chance.of(RANGES));
      else if (roll < 69) this.click();
      else if (roll < 78) this.press(chance.of(COMMANDS));
      else if (roll < 82 || !withColleague) this.paste();
      else this.filter();
      if (withColleague) await this.agree();
      else if (user.question) user.answer(user.question.choices[0].label);
      if (user.grid.editor.target) this.saveOpenCell();
      this.look();
    } else if (withColleague) this.colleague();
    if (withColleague && chance.below(3)) await user.settle();
  }

  press(chord) {
    this.log.push(chord);
    if (chord === "Ctrl+Z") this.checkNothingVanished();
    this.user.press(chord);
  }

  /** A cleared or pasted cell that reaches hidden rows is left open. */
  saveOpenCell() {
    this.readWarning();
    this.press("Enter");
    this.user.grid.editor.cancel();
  }

  readWarning() {
    const count = this.user.grid.editor.warning.match(/\d+(?= rows? that)/)?.[0] ?? 0;
    this.told = Math.max(this.told, Number(count));
  }

  click() {
    const key = this.chance.of(["item", "failure_mode", "effect", "cause", "prevention"]);
    this.log.push(`click ${key} on the blank line`);
    this.user.click(key);
  }

  filter() {
    const criteria = this.chance.of(FILTERS);
    this.log.push(JSON.stringify(criteria));
    this.user.filter.change(criteria);
  }

  paste() {
    const text = this.chance.of([
      "5",
      "2\n3",
      "Pasted",
      "One\nTwo",
      "Cause\tOccurrence\nDirt\t4",
      "cut",
      "copy",
    ]);
    this.log.push(`paste ${JSON.stringify(text)}`);
    if (text !== "cut" && text !== "copy") return this.user.paste(text);
    let held;
    this.user.grid.turns.take(() => {
      held = this.user[text]();
    });
    if (this.user.question) return;
    this.user.press("ArrowDown");
    this.user.grid.turns.take(() => this.user.paste(held));
  }

  async agree() {
    const { user, chance } = this;
    while (user.grid.turns.isWaiting || user.question) {
      if (user.question) {
        this.told = Number(user.question.title.match(/\d+/)?.[0] ?? 0);
        const label = chance.of([undefined, ...user.question.choices.map((choice) => choice.label)]);
        if (label?.includes("shown rows only")) this.told = 0;
        this.log.push(`answer ${label}`);
        user.answer(label);
      }
      await user.settle();
    }
  }

  async type(withColleague) {
    const { user, chance } = this;
    const { editor } = user.grid;
    const [digit, token] = [String(1 + chance.below(9)), `w${this.log.length}x`];
    const isRating = /severity|occurrence|detection$/.test(this.chosen?.field ?? "");
    this.log.push(`type ${isRating ? digit : token}`);
    user.type(isRating && withColleague ? digit : chance.below(4) && withColleague ? token : digit);
    if (
      editor.text === token ||
      (!editor.target && user.said.includes(token)) ||
      user.drafts.some(({ text }) => text?.includes(token))
    )
      this.tokens.push(token);
    if (withColleague && !chance.below(5)) this.colleague();
    this.readWarning();
    const end = chance.of(TYPED_ENDS);
    this.typing = true;
    this.press(end);
    this.typing = false;
    // A choice with the arrows, or a text that does not suit the cell: the user gives it up.
    user.grid.turns.take(() => {
      if (!editor.target) return;
      this.tokens = this.tokens.filter((other) => other !== token);
      editor.cancel();
    });
    this.look();
  }

  colleague() {
    const { chance, user } = this;
    const { server } = user;
    const near =
      server.tree.get(this.chosen?.id) && chance.of([this.chosen.id, server.tree.parent(this.chosen.id)?.id]);
    const id = (chance.below(2) && near) || chance.of(server.objects())?.record.id;
    const [type, deed] = [server.tree.typeOf(id), chance.of(["delete", "reword", "add", "add", "move"])];
    const modes = server.objects().filter((each) => each.type === "failure_mode");
    this.log.push(`colleague: ${deed} ${type} ${server.tree.get(id)?.text}`);
    const inner = {
      item: "function",
      function: "failure_mode",
      failure_mode: chance.of(["cause", "effect"]),
      cause: "control",
    }[type];
    if (deed === "delete" && id && type !== "item") server.delete(id);
    else if (deed === "reword" && id && type !== "item")
      server.update(id, { text: `Theirs ${this.log.length}` });
    else if (deed === "add" && inner)
      server.create(inner, id, { after: null, text: chance.of(["", "Theirs"]) });
    else if (type === "cause") server.update(id, { failure_mode: chance.of(modes).record.id });
    // The user sees that the cursor is lost, or goes on unaware.
    if (this.chosen?.id && !user.session.store.tree.get(this.chosen.id))
      this.chosen = { ...this.chosen, id: "gone" };
  }

  checkNothingVanished() {
    const { server, session, drafts, messages } = this.user;
    const kept = JSON.stringify([server.changes, session.outbox.steps, drafts, messages]);
    for (const token of this.tokens.splice(0))
      assert.ok(kept.includes(token), `rule 2: ${token} has vanished`);
  }
}

function cloneOf(server) {
  const clone = new Server();
  for (const { type, record } of server.objects()) clone.tree.set(type, record.id, record);
  return clone;
}

async function explained(player, seed, play) {
  try {
    await play();
  } catch (error) {
    throw new Error(`Seed ${seed}, after:\n${player.log.slice(-16).join("\n")}`, {
      cause: error,
    });
  }
}

test("typing lands where the user chose, nothing vanishes, and hidden rows are announced", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const layout = seed % 2 ? "classic" : "aiag_vda";
    const user = await openEditor(worksheet(), { layout });
    const player = new Player(user, chanceFrom(seed));
    await explained(player, seed, async () => {
      for (let turn = 0; turn < TURNS; turn++) await player.turn(true);
      await user.settle();
      player.checkNothingVanished();
      assert.deepEqual(treeOf(user.session.store), treeOf(user.server));

      // Rule 3, below whatever the worksheet has become.
      const { function: fn, failure_mode: mode } = user.server.tree.rows().at(-1) ?? {};
      const row = {
        function: fn?.text || "Seal",
        failure_mode: mode?.text || "Leak",
        cause: "Last",
        occurrence: "2",
      };
      const { typed, pasted } = await enterBothWays(
        { layout, rows: [row, { ...row, function: "Other" }] },
        () => cloneOf(user.server),
      );
      if (fn?.text && mode?.text && user.server.tree.rows().at(-1).cause?.text)
        assert.deepEqual(typed, pasted);
    });
  }
});

test("the same keys give the same worksheet whether the server answers each at once or all at the end", async () => {
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const trees = [];
    for (const isSlow of [false, true]) {
      const user = await openEditor(worksheet(), { layout: seed % 2 ? "classic" : "aiag_vda" });
      const player = new Player(user, chanceFrom(seed));
      player.checkWhereItLands = () => {};
      user.workspace.on("question", ({ choices }) => user.answer(choices[0].label));
      await explained(player, seed, async () => {
        for (let turn = 0; turn < TURNS; turn++) {
          await player.turn(false);
          if (!isSlow) await user.settle();
        }
        await user.settle();
      });
      trees.push(treeOf(user.server));
    }
    assert.deepEqual(trees[1], trees[0], `Seed ${seed}`);
  }
});
