// For tests/editor/test_same_tree.py: tables in on standard input, their trees out, both as JSON.
import { readFileSync } from "node:fs";
import { enterBothWays } from "./tables.js";

const trees = [];
for (const table of JSON.parse(readFileSync(0, "utf8"))) trees.push(await enterBothWays(table));
console.log(JSON.stringify(trees));
