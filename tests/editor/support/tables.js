// Types or pastes a table, and gives the tree that comes of it in a form that can be compared.
import { openEditor } from "./editor.js";

const textIn = (row, key) => row[key === "prevention_action" ? "action" : key] ?? "";

/** Each row is its texts by column key. Enter follows the last of them. */
export function typeRows(user, rows) {
  const keys = user.grid.view.columns.filter(({ kind }) => !["risk", "outcome", "derived"].includes(kind));
  user.click("item");
  for (const row of rows) {
    const texts = keys.map(({ key }) => textIn(row, key));
    user.type(`${texts.join("\t").replace(/\t+$/, "")}\n`);
  }
}

export function pasteRows(user, rows) {
  const { columns } = user.grid.view;
  const from = columns.slice(user.grid.view.indexOf("item"), user.grid.view.indexOf("due") + 1);
  user.click("item");
  user.paste(rows.map((row) => from.map(({ key }) => textIn(row, key)).join("\t")).join("\n"));
}

/** A cause ends with the numbers of the effects that it is narrowed to, if it is. */
export function treeOf({ tree }, parentId = null) {
  const each = (type, id, read) => tree.children(type, id).map(read);
  const cause = (effects) => (record) => [
    record.text,
    record.occurrence,
    record.detection,
    each("control", record.id, ({ kind, text }) => [kind, text]),
    each("action", record.id, ({ text }) => text),
    record.effects && effects.flatMap(({ id }, index) => (record.effects.includes(id) ? index : [])),
  ];
  const mode = ({ id, text, classification }) => [
    text,
    classification,
    each("effect", id, (effect) => [effect.text, effect.severity]),
    each("cause", id, cause(tree.children("effect", id))),
  ];
  return each("item", parentId, ({ id, name }) => [
    name,
    each("function", id, (fn) => [fn.text, fn.requirement, each("failure_mode", fn.id, mode)]),
    treeOf({ tree }, id),
  ]);
}

/** @param {{layout: string, rows: object[]}} table */
export async function enterBothWays({ layout, rows }, makeServer = () => undefined) {
  const trees = {};
  for (const [way, enter] of Object.entries({ typed: typeRows, pasted: pasteRows })) {
    const user = await openEditor(makeServer(), {
      layout,
      shown: { requirement: true, classification: true },
    });
    enter(user, rows);
    await user.settle();
    trees[way] = treeOf(user.server);
  }
  return trees;
}
