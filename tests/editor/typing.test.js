import assert from "node:assert/strict";
import { test } from "node:test";
import { press } from "../../static/js/editor/grid/keys.js";
import { openEditor, pump } from "./support/editor.js";
import { Server } from "./support/server.js";

const FIRST_ROW = "Pump\tMove water\tNo flow\tLine stops\t7\t\tImpeller worn\tHard alloy\t4\tFlow test\t3\n";
const SECOND = "Motor overheats\t9\t\tInlet blocked\tStrainer\t2\tPressure gauge\t5\n";
const BOTH = [
  ["No flow", "Impeller worn", 108],
  ["No flow", "Inlet blocked", 90],
];
const STARTS = {
  "from Effects on the blank line": (user) => user.type("\t\t\t"),
  "after a click on the blank line": (user) => user.click("effect"),
  "repeating the item, function and mode": (user) => user.type("Pump\tMove water\tNo flow\t"),
  "after Alt+Shift+E": (user) => user.press("ArrowUp", "Alt+Shift+E"),
};

for (const [name, start] of Object.entries(STARTS)) {
  test(`a second effect and cause typed ${name} overwrite nothing`, async () => {
    const user = await openEditor();
    user.type(FIRST_ROW);
    start(user);
    user.type(SECOND);

    assert.deepEqual(await user.rows(), BOTH);
    assert.deepEqual(await user.stored("control"), ["Hard alloy", "Flow test", "Strainer", "Pressure gauge"]);
    assert.deepEqual(await user.stored("failure_mode"), ["No flow"]);
  });
}

test("a new effect that comes to stand beside another cause does not lead Tab into it", async () => {
  for (const start of [(user) => user.click("effect"), (user) => user.press("Alt+Shift+E")]) {
    const user = await openEditor(pump().server);
    start(user);
    user.type(SECOND);

    assert.deepEqual(await user.stored("cause", "occurrence"), [1, 2, 3, 4, 5, 2]);
    assert.equal((await user.stored("cause")).at(-1), "Inlet blocked");
  }
});

test("arrows keep to a new row as Tab does", async () => {
  const user = await openEditor();
  user.type(`${FIRST_ROW}\t\t\t`);
  for (const text of ["Motor overheats", "9", "", "Inlet blocked", "", "2", "", "5"]) {
    user.type(text);
    user.press("ArrowRight");
  }

  assert.deepEqual(await user.rows(), BOTH);
});

test("Tab from a second effect or control leads to an empty cell, not to one stretched beside it", async () => {
  const { server, mode, causes, controls } = pump();
  server.create("control", causes[0], { text: "Flow test", kind: "detection" });
  for (const id of causes.slice(1)) server.delete(id);
  const second = server.create("effect", mode, { text: "Noise" });
  const user = await openEditor(server);

  user.click("prevention", controls[1]);
  user.type("\t\tPressure gauge\t4");
  user.click("effect", second);
  user.type("\t\t\tCavitation\t\t6\n");

  assert.deepEqual(await user.stored("control"), ["Hard alloy", "Coating", "Flow test", "Pressure gauge"]);
  assert.deepEqual(await user.stored("cause"), ["Worn", "Cavitation"]);
  assert.deepEqual(await user.stored("cause", "occurrence"), [1, 6]);
  assert.deepEqual(await user.stored("cause", "detection"), [4, null]);
});

test("the room for a new cause closes again if nothing is typed in it", async () => {
  const user = await openEditor(pump().server);
  const lines = user.grid.layout.lines.length;
  user.click("effect");
  user.type("Noise\t2\t\t");
  assert.equal(user.grid.layout.lines.length, lines + 1);

  user.press("Enter");

  assert.equal(user.grid.layout.lines.length, lines);
  assert.equal((await user.stored("cause")).length, 5);
});

for (const [name, mode] of [
  ["repeated", "No flow"],
  ["left blank", ""],
]) {
  test(`where the effect comes first, a failure mode that is ${name} is the one above`, async () => {
    const user = await openEditor(new Server(), { layout: "aiag_vda" });
    user.type("Pump\tMove water\tLine stops\t7\tNo flow\tImpeller worn\t\t4\t\t3\n");
    user.type(`Pump\tMove water\tLine stops\t7\t${mode}\tAir lock\t\t1\t\t1\n`);
    user.type(`Pump\tMove water\tMotor overheats\t9\t${mode}\tInlet blocked\t\t2\t\t5\n`);

    assert.deepEqual(await user.rows(), [BOTH[0], ["No flow", "Air lock", 9], BOTH[1]]);
    assert.deepEqual(await user.stored("effect"), ["Line stops", "Motor overheats"]);
  });
}

test("where the effect comes first, the rows above keep their severity until the failure mode is known", async () => {
  const user = await openEditor(pump().server, { layout: "aiag_vda" });
  user.click("effect");
  user.type("Flood\t10\t");
  assert.equal((await user.rows())[0][2], 21);

  user.type("Leak\tSeal worn\t\t2\t\t2\n");

  assert.deepEqual((await user.rows()).slice(4), [
    ["No flow", "No power", 105],
    ["Leak", "Seal worn", 40],
  ]);
});

test("where the effect comes first, another failure mode after an added effect renames nothing", async () => {
  const user = await openEditor(pump().server, { layout: "aiag_vda" });
  user.press("Alt+Shift+E");
  user.type("Flood\t10\tLeak\tSeal worn\t\t2\t\t2\n");

  assert.deepEqual((await user.rows()).slice(4), [
    ["No flow", "No power", 105],
    ["Leak", "Seal worn", 40],
  ]);
});

test("a repeated effect with another severity is a second effect", async () => {
  const user = await openEditor();
  user.type(`${FIRST_ROW}\t\t\tLine stops\t3\n`);

  assert.deepEqual(await user.stored("effect", "severity"), [7, 3]);
});

test("going back in a new row corrects its own cells", async () => {
  const user = await openEditor();
  user.type(`${FIRST_ROW}\t\tNo flw\tLine stops\t7\t\tAir lock\t`);
  user.press(...Array(5).fill("Shift+Tab"));
  user.type("No flow\n");

  assert.deepEqual(await user.rows(), [
    ["No flow", "Impeller worn", 84],
    ["No flow", "Air lock", null],
  ]);
  assert.deepEqual(await user.stored("effect"), ["Line stops"]);
});

test("a row that only repeats says that nothing was added", async () => {
  const user = await openEditor();
  user.type(`${FIRST_ROW}Pump\tMove water\n`);

  assert.match(user.said, /Nothing was added: .*“Pump”, “Move water”/);
});

for (const wrapped of [false, true]) {
  test(`a step typed below a step's work elements is that step's sibling${wrapped ? ", inside the process" : ""}`, async () => {
    const server = new Server();
    const line = wrapped ? server.create("item", null, { name: "Line" }) : null;
    server.create("item", line, { name: "OP 10" });
    server.create("item", server.create("item", line, { name: "OP 20" }), { name: "Operator" });
    const user = await openEditor(server);

    user.click("item");
    user.type("OP 30\n");
    await user.settle();

    assert.deepEqual(
      server.tree.children("item", line).map(({ name }) => name),
      ["OP 10", "OP 20", "OP 30"],
    );
  });
}

test("? and / are text", async () => {
  const user = await openEditor();
  for (const key of "?/") assert.equal(press(user.grid, key), false);
});

test("a rate that cannot be read is refused in its cell, with no server", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  server.pause();

  for (const rate of ["1 in 2.000", "1 in 0", "5 % ppm"]) {
    user.click("occurrence", causes[1]);
    user.type(`${rate}\n`);
    assert.match(user.grid.editor.problem, /Write a rate such as/, rate);
    user.press("Escape");
  }
});

test("text typed at a cell that takes none is handed back", async () => {
  const { server, causes } = pump();
  const user = await openEditor(server);
  user.click("rpn", causes[0]);
  user.type("1");
  user.type("20");

  assert.match(user.said, /^120: RPN is worked out/);
});

test("keys wait for the rest of the worksheet, and then do what they would have done", async () => {
  const { server, causes } = pump();
  const state = server.state();
  state.complete = false;
  state.objects.cause.length = 2;
  const user = await openEditor(server, { state });
  const resume = server.pause();

  user.click("cause", causes[1]);
  user.press("Alt+Shift+D");
  user.type("A copy\n");
  user.press("ArrowDown");
  user.type("Renamed\n");
  resume();

  assert.deepEqual(await user.stored("cause"), [
    "Worn",
    "Blocked",
    "A copy",
    "Air lock",
    "Renamed",
    "No power",
  ]);
});

test("Enter after a Tab into an empty rating ends the row", async () => {
  const user = await openEditor();
  user.type("Hose\tCarry\tBurst\tSpill\t8\t\tAge\t\t2\tTest\t\n");
  user.type("Clamp\tHold\tLoose\tDrip\t6\t\tCreep\t\t3\t\t4\n");

  assert.deepEqual(await user.rows(), [
    ["Burst", "Age", null],
    ["Loose", "Creep", 72],
  ]);
});
