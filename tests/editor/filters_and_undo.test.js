import assert from "node:assert/strict";
import { test } from "node:test";
import { planReplacing, replacementsFor } from "../../static/js/editor/grid/replacing.js";
import { openEditor, pump } from "./support/editor.js";

async function showingOneRow() {
  const made = pump();
  const user = await openEditor(made.server);
  user.filter.change({ q: "Blocked" });
  return { ...made, user, before: await user.rows() };
}

test("clearing everything under a filter says how many hidden rows it reaches, before it acts", async () => {
  const { user, before } = await showingOneRow();
  user.press("Ctrl+A", "Delete");
  assert.equal(user.question.title, "This also reaches 4 rows that the filter hides");
  assert.deepEqual(await user.rows(), before);

  user.answer("shown rows only");

  assert.deepEqual(await user.rows(), before.with(1, ["No flow", "", null]));
});

test("deleting everything under a filter can keep to the rows shown, or be given up", async () => {
  const { user, before } = await showingOneRow();
  user.press("Ctrl+A", "Ctrl+Delete");
  user.answer();
  assert.deepEqual(await user.rows(), before);

  user.press("Ctrl+Delete");
  user.answer("shown rows only");

  assert.deepEqual(await user.rows(), before.toSpliced(1, 1));
});

test("what a colleague changes while the question is open is a conflict", async () => {
  const { user, server, effect } = await showingOneRow();
  user.click("severity", effect);
  user.paste("2");
  server.update(effect, { severity: 10 });
  user.answer("hidden rows too");

  assert.deepEqual(await user.stored("effect", "severity"), [10]);
  assert.equal(user.drafts.length, 1);
});

test("typing in a cell that hidden rows share says so, and a cell of the row's own does not", async () => {
  const { user, effect, causes } = await showingOneRow();
  user.click("severity", effect);
  user.type("9");
  assert.equal(user.grid.editor.warning, "This also changes 4 rows that the filter hides.");

  user.click("occurrence", causes[1]);
  user.type("9");
  assert.equal(user.grid.editor.warning, "");
});

test("undo says what it undid, and the keys after it go to that place however slow the server is", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("occurrence", causes[1]);
  user.type("9\n");
  await user.settle();

  const resume = server.pause();
  user.press("Ctrl+Z");
  user.type("8\n");
  await user.settle();
  resume();

  assert.deepEqual(await user.stored("cause", "occurrence"), [1, 8, 3, 4, 5]);
  assert.equal(user.said, "Undone: you changed Occurrence of the cause “Blocked” from 2 to 9.");
});

test("undo of a step in a hidden row asks, and then shows the row", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("occurrence", causes[3]);
  user.type("9\n");
  await user.settle();
  user.filter.change({ q: "Blocked" });

  user.press("Ctrl+Z");
  await user.settle();
  assert.equal(user.question.title, "This reaches 1 row that the filter hides");
  user.answer("Undo");

  assert.deepEqual(await user.stored("cause", "occurrence"), [1, 2, 3, 4, 5]);
  assert.equal(user.grid.selection.cell.id, causes[3]);
});

for (const waits of [true, false]) {
  test(`undo withdraws a refused edit, ${waits ? "after" : "before"} the refusal has come, and leaves the one before it`, async () => {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.click("occurrence", causes[1]);
    user.type("9\n8");
    server.update(causes[2], { occurrence: 6 });
    await user.settle();
    user.type("\n");
    if (waits) await user.settle();

    user.press("Ctrl+Z");

    assert.deepEqual(await user.stored("cause", "occurrence"), [1, 9, 6, 4, 5]);
    assert.deepEqual(user.drafts, []);
    assert.match(user.said, /^Withdrawn, as it was not saved: .*“Air lock”.* to 8\.$/);
  });
}

test("after undo in the middle of a new row, the row goes on from that cell", async () => {
  const user = await openEditor(pump().server);
  user.click("effect");
  user.type("Overheats\t2\t");
  await user.settle();

  user.press("Ctrl+Z");
  user.type("9\t\tFrozen\t\t2\t\t5\n");

  assert.deepEqual((await user.rows()).slice(4), [
    ["No flow", "No power", 135],
    ["No flow", "Frozen", 90],
  ]);
});

test("typing after the undo of a new failure mode does not land in its neighbour", async () => {
  const user = await openEditor(pump().server);
  user.click("failure_mode");
  user.type("Laek\n");
  user.press("Ctrl+Z");
  user.type("Leak\n");

  assert.deepEqual(await user.stored("failure_mode"), ["No flow", "Leak"]);
});

test("find and replace takes its text literally, leaves a signed action, and is one step", async () => {
  const { server, causes } = pump();
  server.update(causes[1], { text: "Seal (A) leaks", remarks: "seal (a), SEAL (A)" });
  server.create("action", causes[1], { text: "Change seal (A)", status: "closed" });
  const user = await openEditor(server);

  const found = replacementsFor(user.grid, { find: "seal (a)", put: "$& ring" });
  assert.deepEqual(
    found.map(({ now, obstacle }) => obstacle || now),
    ["$& ring leaks", "Signed off", "$& ring, $& ring"],
  );
  assert.equal(replacementsFor(user.grid, { find: "SEAL", put: "", matchCase: true }).length, 1);
  assert.equal(replacementsFor(user.grid, { find: "lock", put: "", wholeWords: true }).length, 1);
  user.grid.submit(planReplacing(user.grid, found));
  assert.equal((await user.stored("cause"))[1], "$& ring leaks");

  user.press("Ctrl+Z");
  assert.equal((await user.stored("cause", "remarks"))[1], "seal (a), SEAL (A)");
  assert.equal((await user.stored("cause"))[1], "Seal (A) leaks");
});

test("the ranked view goes by priority in the AIAG-VDA layout, and can be sorted by any figure", async () => {
  const { server, fn, causes } = pump();
  for (const id of causes.slice(2)) server.delete(id);
  server.update(causes[0], { occurrence: 6, detection: 6 });
  server.create("action", causes[1], { text: "Filter", due: "2027-01-01" });
  const mode = server.create("failure_mode", fn, { text: "Burst" });
  server.create("effect", mode, { severity: 10 });
  server.create("cause", mode, { text: "Fatigue", occurrence: 3, detection: 8 });
  const user = await openEditor(server);
  const order = () => user.workspace.shown.rowIds.map((id) => server.tree.get(id).text).join(" ");

  user.filter.change({ ranked: "1" });
  assert.equal(order(), "Worn Fatigue Blocked");
  user.grid.view.change({ layout: "aiag_vda" });
  assert.equal(order(), "Fatigue Worn Blocked");
  const orders = { rpn: "Worn", o: "Worn", revised_rpn: "Worn", s: "Fatigue", d: "Fatigue", due: "Blocked" };
  for (const [ranked, first] of Object.entries(orders)) {
    user.filter.change({ ranked });
    assert.equal(order().split(" ")[0], first, ranked);
  }
});

test("clearing one shared cell says what it reaches, and what is typed next goes into it", async () => {
  const { user, effect, before } = await showingOneRow();
  user.click("severity", effect);
  user.press("Backspace");
  assert.equal(user.grid.editor.warning, "This also changes 4 rows that the filter hides.");
  assert.deepEqual(await user.rows(), before);

  user.type("9\n");

  assert.deepEqual(await user.stored("effect", "severity"), [9]);
});

test("moving a row past a hidden one asks first", async () => {
  const { user, causes, before } = await showingOneRow();
  user.click("cause", causes[1]);
  user.press("Alt+ArrowUp");
  assert.equal(user.question.title, "This also reaches 1 row that the filter hides");
  assert.deepEqual(await user.rows(), before);

  user.answer("hidden rows too");

  assert.deepEqual(await user.rows(), [before[1], before[0], ...before.slice(2)]);
});
