import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor, pump } from "./support/editor.js";

const occurrences = (user) => user.stored("cause", "occurrence");

test("a column of one value for each cause lands on the causes, however tall they are", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("occurrence", causes[0]);
  user.paste("9\r\n9\r\n7\r\n8\r\n1\r\n");

  assert.deepEqual(await occurrences(user), [9, 9, 7, 8, 1]);
  assert.equal(user.said, "Pasted: this replaced 5 values.");
});

test("a column of one value for each effect lands on the effects", async () => {
  const { server, fn, effect } = pump();
  const mode = server.create("failure_mode", fn, { text: "Leak" });
  for (const text of ["Puddle", "Slip"]) server.create("effect", mode, { text });
  const user = await openEditor(server);
  user.click("severity", effect);
  user.paste("8\n3\n9");

  assert.deepEqual(await user.stored("effect", "severity"), [8, 3, 9]);
});

test("our own copy of the O column pastes into D", async () => {
  for (const selects of [false, true]) {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.select("occurrence", causes[0], "occurrence", causes[4]);
    const copied = user.copy();
    user.select("detection", causes[0], "detection", causes[selects ? 4 : 0]);
    user.paste(copied);

    assert.deepEqual(await user.stored("cause", "detection"), [1, 2, 3, 4, 5]);
  }
});

test("a row for each line of the screen is read so where only that fits", async () => {
  for (const text of ["9\n\n9\n7\n8\n1", "9\n9\n9\n7\n8\n1"]) {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.click("occurrence", causes[0]);
    user.paste(text);

    assert.deepEqual(await occurrences(user), [9, 9, 7, 8, 1]);
  }
});

const UNMATCHED = [
  ["9\n8\n7\n6\n5\n4", undefined, /it has 6 rows, for 5 causes from the cursor down/],
  ["9\n8", 2, /it has 2 rows, for 3 causes in the selection/],
  ["9\n\n7", undefined, /its blank rows may be gaps beside a tall cause/],
];
for (const [text, last, reason] of UNMATCHED) {
  test(`nothing is pasted where ${reason.source}`, async () => {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.select("occurrence", causes[0], "occurrence", causes[last ?? 0]);
    user.paste(text);

    assert.match(user.said, reason);
    assert.deepEqual(await occurrences(user), [1, 2, 3, 4, 5]);
  });
}

test("a column does not slip by a row that has no cause", async () => {
  const { server, fn, causes } = pump();
  server.create("failure_mode", fn, { text: "Noise" });
  server.create("cause", server.create("failure_mode", fn, { text: "Leak" }), { text: "Seal" });
  const user = await openEditor(server);
  user.click("occurrence", causes[4]);
  user.paste("9\n8");

  assert.match(user.said, /row 2 would land where there is no cause yet/);
  assert.deepEqual(await occurrences(user), [1, 2, 3, 4, 5, null]);
});

test("controls and ratings go to one cause a row, and a row with only a control adds to the one above", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("prevention", causes[0]);
  user.paste("Alloy\t9\tFlow test\t2\nStrainer\t8\t\t4\nMesh\t\t\t\nVent\t7\t\t6");

  assert.deepEqual(await occurrences(user), [9, 8, 7, 4, 5]);
  const controlsOf = (id) => server.tree.children("control", id).map(({ text }) => text);
  assert.deepEqual(causes.slice(0, 3).map(controlsOf), [
    ["Alloy", "Coating", "Flow test"],
    ["Strainer", "Mesh"],
    ["Vent"],
  ]);
});

test("a list of controls at an empty cell asks whose they are", async () => {
  for (const [answer, counts] of [
    ["this cause", [2, 2, 0]],
    ["Down", [2, 1, 1]],
  ]) {
    const { server, causes } = pump();
    const user = await openEditor(server);
    user.click("prevention", causes[1]);
    user.paste("Strainer\nVent");
    user.answer(answer);
    await user.settle();

    assert.deepEqual(
      causes.slice(0, 3).map((id) => server.tree.children("control", id).length),
      counts,
    );
  }
});

test("pasted rows that repeat the function and failure mode above make no second ones", async () => {
  const user = await openEditor(pump().server);
  user.click("item");
  user.paste(
    "Pump\tMove water\tNo flow\tLine stops\t7\t\tFrozen\t\t2\t\t2\nPump\tMove water\tLeak\tPuddle\t3\t\tSeal\t\t2\t\t2",
  );

  assert.deepEqual((await user.rows()).slice(5), [
    ["No flow", "Frozen", 28],
    ["Leak", "Seal", 12],
  ]);
  assert.deepEqual(await user.stored("function"), ["Move water"]);
  assert.deepEqual(await user.stored("effect"), ["Line stops", "Puddle"]);
  assert.equal(
    user.said,
    "Pasted 2 rows. This added 1 failure mode, 1 effect and 2 causes. Nothing was replaced.",
  );
});

test("a cause that is cut and pasted on another is moved, with all that it has", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("cause", causes[0]);
  const text = user.cut();
  assert.equal((await user.stored("cause"))[0], "Worn");

  user.click("cause", causes[2]);
  user.paste(text);

  assert.deepEqual(
    await user.stored("cause", "id"),
    [1, 2, 0, 3, 4].map((index) => causes[index]),
  );
  assert.deepEqual(await occurrences(user), [2, 3, 1, 4, 5]);
  assert.deepEqual(await user.stored("control"), ["Hard alloy", "Coating"]);
  assert.equal(user.said, "Moved the cause “Worn”. Nothing was replaced.");
});

test("a cut is not moved once a colleague has deleted it, or the clipboard holds something else", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("cause", causes[0]);
  const text = user.cut();
  user.click("cause", causes[2]);
  user.paste("Other text");
  server.delete(causes[0]);
  user.paste(text);
  user.paste(text);

  assert.match(user.said, /Nothing was moved/);
  assert.deepEqual(await user.stored("cause"), ["Blocked", "Other text", "Shaft broken", "No power"]);
});

test("a control that is cut takes the kind of the column that it is pasted in", async () => {
  const { server, causes, controls } = pump();
  const user = await openEditor(server);
  user.click("prevention", controls[1]);
  const text = user.cut();
  user.click("detection_control", causes[1]);
  user.paste(text);
  await user.settle();

  const { cause, kind } = server.tree.get(controls[1]);
  assert.deepEqual([cause, kind], [causes[1], "detection"]);
});

test("a copy keeps the line breaks of an effect that has a sibling", async () => {
  const { server, item, mode, causes } = pump();
  const texts = ["Line stops", "Motor overheats:\n• smoke\n• fire"];
  server.create("effect", mode, { text: texts[1], severity: 9 });
  const source = await openEditor(server);
  source.select("item", item, "detection", causes[4]);
  const [copied, rows] = [source.copy(), await source.rows()];

  const user = await openEditor();
  user.paste(copied);

  assert.deepEqual(await user.stored("effect"), texts);
  assert.deepEqual(await user.rows(), rows);
});

test("only the sign that our own copies and exports use puts an item inside an item", async () => {
  const user = await openEditor();
  user.paste("Hose > 5 bar\tCarry air\nPlant › Pump\tMove water");

  assert.deepEqual(await user.stored("item", "name"), ["Hose > 5 bar", "Plant", "Pump"]);
  assert.match(user.said, /became an item inside an item/);
});

test("a worse effect on a row of its own makes no cause, and the report says that none leads to it", async () => {
  const user = await openEditor();
  user.paste("Hose\tCarry\tBurst\tSpill\t8\t\tAge\t\t2\t\t2\n\t\t\tBurn\t9");

  assert.deepEqual(await user.rows(), [["Burst", "Age", 32]]);
  assert.match(user.said, /No cause leads to 1 effect/);
});

test("a cut that was refused, or has been moved, is not pasted over another cause", async () => {
  const { server, causes } = pump();
  server.create("action", causes[4], { text: "Add a battery", status: "closed" });
  const user = await openEditor(server);
  user.click("cause", causes[0]);
  const moved = user.cut();
  for (const index of [1, 3]) {
    user.click("cause", causes[index]);
    user.paste(moved);
  }
  assert.match(user.said, /pasted already/);

  user.click("cause", causes[4]);
  const refused = user.cut();
  user.click("cause", causes[2]);
  user.paste(refused);

  assert.match(user.said, /is signed off/);
  assert.deepEqual(await user.stored("cause"), ["Blocked", "Worn", "Air lock", "Shaft broken", "No power"]);
});

test("undoing a move goes to what was moved, not to where it was pasted", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("cause", causes[0]);
  const text = user.cut();
  user.click("cause", causes[2]);
  user.paste(text);
  await user.settle();

  user.press("Ctrl+Z");
  user.type("Eroded\n");

  assert.deepEqual(await user.stored("cause"), ["Eroded", "Blocked", "Air lock", "Shaft broken", "No power"]);
});

test("filling one cell from the one above says what it replaced", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("occurrence", causes[3]);

  user.press("Ctrl+D");

  assert.match(user.said, /“Shaft broken” from 4 to 3/);
});
