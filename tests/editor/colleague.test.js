import assert from "node:assert/strict";
import { test } from "node:test";
import { RefusedStep } from "../../static/js/editor/panels/live/refused.js";
import { openEditor, pump } from "./support/editor.js";

const entered = (draft) => RefusedStep.entered(draft.operations).map(({ value }) => value);

test("a cursor whose cause is deleted takes no typing until a cell is picked, and keeps the text", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("cause", causes[1]);
  user.type("Inlet blocked\t");
  await user.settle();

  server.delete(causes[1]);
  user.type("Strainer\t9\tGauge\t9\n");
  user.press("ArrowRight", "Delete", "Ctrl+Delete", "Ctrl+D");
  user.paste("9");

  assert.equal(user.grid.selection.lost, "The cause “Inlet blocked” is gone.");
  assert.deepEqual(await user.stored("cause", "occurrence"), [1, 3, 4, 5]);
  assert.deepEqual(await user.stored("control"), ["Hard alloy", "Coating"]);
  assert.deepEqual(
    user.drafts.map(({ text }) => text),
    ["Strainer\t9\tGauge\t9\n"],
  );

  user.press("ArrowDown");
  user.type("Vent\n");
  await user.settle();
  assert.deepEqual(
    server.tree.children("control", causes[2]).map(({ text }) => text),
    ["Vent"],
  );
});

for (const key of ["Tab", "Enter", "ArrowDown", "ArrowRight"]) {
  test(`${key} in an open cell whose cause is deleted does not run on into the neighbour`, async () => {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.click("occurrence", causes[1]);
    user.type("9");

    server.delete(causes[1]);
    assert.match(user.grid.editor.warning, /Someone has deleted this/);
    user.press(key);
    user.type("8\t8\n");

    assert.deepEqual(await user.stored("cause", "occurrence"), [1, 3, 4, 5]);
    assert.deepEqual(await user.stored("cause", "detection"), [3, 3, 3, 3]);
    assert.deepEqual(user.drafts.map((draft) => draft.text ?? entered(draft)).sort(), ["8\t8\n", [9]]);
  });
}

test("Tab along a row whose cause is deleted stops before the neighbour", async () => {
  const { server, mode, causes } = pump();
  const user = await openEditor(server);
  user.click("failure_mode", mode);
  user.type("\t");

  server.delete(causes[0]);
  user.type("\t\t\tImpeller worn\t");

  assert.deepEqual(await user.stored("cause"), ["Blocked", "Air lock", "Shaft broken", "No power"]);
  assert.equal(user.drafts[0].text, "Impeller worn\t");
});

test("the cursor stays with its object when a colleague moves it or adds above it", async () => {
  const { server, fn, mode, causes } = pump();
  const user = await openEditor(server);
  user.click("occurrence", causes[2]);

  server.create("cause", mode, { text: "First", after: null });
  server.update(causes[2], { failure_mode: server.create("failure_mode", fn, { text: "Leak" }) });
  user.type("9\n");

  await user.settle();
  assert.equal(server.tree.get(causes[2]).occurrence, 9);
  assert.deepEqual(await user.stored("cause", "occurrence"), [null, 1, 2, 4, 5, 9]);
});

const TIMINGS = {
  "before the first key": (theirs, user) => [theirs(), user.type("4\t\t2\n")],
  "while the cell is open": (theirs, user) => [user.type("4"), theirs(), user.type("\t\t2\n")],
  "while the edit is on its way": (theirs, user) => [user.type("4\t\t2\n"), theirs()],
};
for (const [when, play] of Object.entries(TIMINGS)) {
  test(`an occurrence that a colleague types into the same empty cell ${when} is a conflict`, async () => {
    const { server, fn } = pump();
    const mode = server.create("failure_mode", fn, { text: "Leak" });
    const user = await openEditor(server);
    user.click("occurrence", mode);

    play(() => server.create("cause", mode, { occurrence: 6 }), user);
    await user.settle();

    const causes = server.tree.children("cause", mode);
    assert.deepEqual(
      causes.map(({ occurrence, detection }) => [occurrence, detection]),
      [[6, 2]],
    );
    const [{ field, theirs, yours }] = user.drafts[0].problem.conflicts;
    assert.deepEqual([user.drafts.length, field, theirs, yours], [1, "occurrence", 6, 4]);
    assert.equal(user.grid.selection.lost, "");
  });
}

test("two causes with different names, typed into the same empty cell, both stay with their own ratings", async () => {
  const { server, fn } = pump();
  const mode = server.create("failure_mode", fn, { text: "Leak" });
  const user = await openEditor(server);
  user.click("cause", mode);

  server.create("cause", mode, { text: "Theirs" });
  user.type("Mine\t\t4\n");
  await user.settle();

  assert.deepEqual(
    server.tree.children("cause", mode).map(({ text, occurrence }) => [text, occurrence]),
    [
      ["Theirs", null],
      ["Mine", 4],
    ],
  );
});

test("the next row goes on from the user's own, whatever a colleague has added below it", async () => {
  const { server, fn, mode } = pump();
  const user = await openEditor(server);
  user.click("cause");
  user.type("Sixth\n");
  await user.settle();

  server.create("failure_mode", fn, { text: "Leak" });
  user.type("Seventh");
  assert.equal(user.grid.editor.warning, "This goes under “No flow”.");
  user.type("\n");
  await user.settle();

  assert.equal(server.tree.children("cause", mode).at(-1).text, "Seventh");
});

test("a row typed under a failure mode that was deleted meanwhile is one draft, which names its place", async () => {
  const { server, mode } = pump();
  const user = await openEditor(server);
  const resume = server.pause();
  user.click("effect");
  user.type("Overheats\t9\t\tInlet blocked\tStrainer\t2\tGauge\t5\n");

  server.delete(mode);
  resume();
  await user.settle();

  assert.deepEqual(user.drafts.map(entered), [["Overheats", 9, "Inlet blocked", 2, 5, "Strainer", "Gauge"]]);
  assert.deepEqual(
    user.drafts[0].where.map(({ label }) => label),
    ["Pump", "Move water", "No flow"],
  );
});

test("two edits of one cell that a colleague changed first are one conflict, with the last text", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  const resume = server.pause();
  for (const text of ["First try\n", "Second try\n"]) {
    user.click("cause", causes[1]);
    user.type(text);
  }

  server.update(causes[1], { text: "Theirs" });
  resume();
  await user.settle();

  const clashes = user.drafts.flatMap((draft) => new RefusedStep(draft, user.session.store, true).clashes());
  assert.deepEqual(
    clashes.map(({ theirs, yours }) => [theirs, yours]),
    [["Theirs", "Second try"]],
  );
});

test("trying again makes a control whose cell a colleague has cleared", async () => {
  const { server, controls } = pump();
  const user = await openEditor(server);
  user.click("prevention", controls[1]);
  user.type("Ceramic coating");
  server.delete(controls[1]);
  user.type("\n");
  await user.settle();

  user.session.submit(new RefusedStep(user.drafts[0], user.session.store, true).asRetried());

  assert.deepEqual(await user.stored("control"), ["Hard alloy", "Ceramic coating"]);
});

test("typing after clearing a control makes a new one, and leaves its sibling alone", async () => {
  const { server, controls } = pump();
  const user = await openEditor(server);
  user.click("prevention", controls[1]);
  user.press("Delete");
  user.type("Filter\n");

  assert.deepEqual(await user.stored("control"), ["Hard alloy", "Filter"]);
});

test("the blank line adds to the row that was above it when the user came there", async () => {
  const { server, fn } = pump();
  const user = await openEditor(server);
  user.click("cause");
  server.create("failure_mode", fn, { text: "Burst" });
  await user.settle();

  user.type("Cavitation");
  assert.equal(user.grid.editor.warning, "This goes under “No flow”.");
  user.type("\t\t3\t\t3\n");

  assert.deepEqual((await user.rows())[5], ["No flow", "Cavitation", 63]);
});

test("a selection leaves out a cause that a colleague adds inside it", async () => {
  const { server, mode, causes } = pump();
  const user = await openEditor(server);
  user.select("occurrence", causes[0], "occurrence", causes[3]);
  server.create("cause", mode, { text: "Frozen", occurrence: 9, after: causes[1] });
  await user.settle();

  user.press("Ctrl+D");
  assert.deepEqual(await user.stored("cause", "occurrence"), [1, 1, 9, 1, 1, 5]);
  user.press("Delete");
  assert.deepEqual(await user.stored("cause", "occurrence"), [null, null, 9, null, null, 5]);
});

test("keys after an undo that fails land nowhere, whether they come at once or later", async () => {
  for (const waits of [false, true]) {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.click("occurrence", causes[1]);
    user.type("9\n");
    await user.settle();
    server.update(causes[1], { occurrence: 8 });

    user.press("Ctrl+Z");
    if (waits) await user.settle();
    user.type("1\n");

    assert.deepEqual(await user.stored("cause", "occurrence"), [1, 8, 3, 4, 5]);
    assert.deepEqual(
      user.drafts.map(({ text }) => text),
      ["1\n"],
    );
  }
});
