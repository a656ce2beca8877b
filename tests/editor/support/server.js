// A stand-in for batch/, undo/ and updates/, with no rules but those that the editor reacts to.
// tests/browser/ runs the same editor against the real server.
import { flattened, newId, PARENTS, TYPES, valuesIn } from "../../../static/js/editor/data/model.js";
import { preview } from "../../../static/js/editor/data/preview.js";
import { Tree } from "../../../static/js/editor/data/tree.js";

const texts = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
const nulls = (...names) => Object.fromEntries(names.map((name) => [name, null]));

export const BLANKS = {
  item: { parent: null, ...texts("name", "level") },
  function: texts("text", "requirement"),
  failure_mode: texts("text", "category", "classification"),
  effect: { ...texts("text", "level"), severity: null },
  cause: { ...texts("text", "mechanism", "remarks"), ...nulls("occurrence", "detection", "effects") },
  control: { text: "", kind: "prevention" },
  action: {
    ...texts("text", "owner_text", "due_text", "aim", "type"),
    ...nulls("owner", "due"),
    status: "open",
  },
};
for (const blank of Object.values(BLANKS)) blank.custom = {};

const levels = Array.from({ length: 10 }, (_, index) => ({
  low: index + 1,
  high: index + 1,
  label: `Level ${index + 1}`,
  criteria: "",
  one_in: 10 ** (10 - index),
}));
const SCALE_SET = {
  id: "scales",
  points: 10,
  top_severity: 9,
  severity: levels,
  occurrence: levels,
  detection: levels,
  has_action_priority: true,
  risk_title: "RPN",
};
const RISK_FIELDS = ["severity", "occurrence", "detection", "rpn", "action_priority"];
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

class Refused extends Error {
  constructor(status, code, more) {
    super(code);
    this.problem = { status, code, detail: `Refused: ${code}`, errors: [], ...more };
  }
}

export class Server {
  tree = new Tree(Object.fromEntries(TYPES.map((type) => [type, []])));
  changes = [];
  header = { id: "test", kind: "design", custom_columns: [] };
  /** Told of each update, as a socket is. */
  listeners = [];
  #gate = Promise.resolve();

  constructor() {
    globalThis.fetch = (address, options) => this.#answer(address, options);
  }

  /** Requests wait until the function that this returns is called. */
  pause() {
    let resume;
    this.#gate = new Promise((resolve) => {
      resume = resolve;
    });
    return resume;
  }

  state() {
    const objects = Object.fromEntries(TYPES.map((type) => [type, []]));
    for (const { type, record } of this.objects()) objects[type].push(record);
    const about = { worksheet: this.header, scale_set: SCALE_SET, risk_fields: RISK_FIELDS };
    return structuredClone({
      seq: this.changes.length,
      complete: true,
      objects,
      risks: this.risks(),
      ...about,
    });
  }

  objects() {
    return this.tree.children("item", null).flatMap(({ id }) => [...this.tree.subtree(id)]);
  }

  risks() {
    const risks = {};
    for (const { id, failure_mode: mode, cause } of this.tree.rows()) {
      const effects = this.tree
        .children("effect", mode?.id)
        .filter((effect) => cause?.effects?.includes(effect.id) ?? true);
      const severity = Math.max(0, ...effects.map((effect) => effect.severity ?? 0)) || null;
      const rpn = severity * cause?.occurrence * cause?.detection || null;
      const priority = rpn && (severity > 8 ? "H" : severity > 5 ? "M" : "L");
      if (mode) risks[id] = [severity, cause?.occurrence ?? null, cause?.detection ?? null, rpn, priority];
    }
    return risks;
  }

  /** A colleague's changes. */
  create(type, parentId, fields = {}) {
    const id = newId();
    this.apply([{ op: "create", type, id, fields: { [PARENTS[type].field]: parentId, ...fields } }]);
    return id;
  }
  update(id, fields) {
    this.apply([{ op: "update", type: this.tree.typeOf(id), id, fields }]);
  }
  delete(id) {
    this.apply([{ op: "delete", type: this.tree.typeOf(id), id }]);
  }

  /** All or none. */
  apply(operations) {
    return this.#change(
      operations.map(({ op_id: id }) => id),
      (set) => {
        for (const [index, operation] of operations.entries()) {
          this.#check(operation, { operation: index });
          for (const { type, id, record } of preview(this.tree, operation, BLANKS)) set(type, id, record);
        }
      },
    );
  }

  #check({ op, type, id, fields = {}, base, first }, named) {
    const [record, parentId] = [this.tree.get(id), fields[PARENTS[type].field]];
    if ((op !== "create" && !record) || (parentId && !this.tree.get(parentId)))
      throw new Refused(404, "missing", named);
    const other = this.tree
      .children(type, parentId)
      .find(({ kind, text }) => kind === fields.kind && !(text && fields.text && text !== fields.text));
    if (first && other)
      throw new Refused(409, "conflict", { ...named, existing: other.id, seq: this.changes.length });
    const [now, wanted] = [flattened(record), flattened(fields)];
    const conflicts = Object.entries(flattened(base))
      .filter(
        ([field, seen]) =>
          field in wanted &&
          ![seen, wanted[field]].some((value) =>
            same(value, now[field] ?? (field.includes(".") ? "" : null)),
          ),
      )
      .map(([field]) => ({ type, id, field, theirs: now[field], yours: wanted[field] }));
    if (conflicts.length) throw new Refused(409, "conflict", { ...named, conflicts });
  }

  #undo(seq) {
    return this.#change([], (set) => {
      for (const { op, type, id, before, after } of this.changes[seq - 1].entries.toReversed()) {
        const record = this.tree.get(id);
        const stands = after ? record && same(valuesIn(record, after), valuesIn(after, after)) : !record;
        if (!stands || (op === "create" && [...this.tree.subtree(id)].length > 1 && !this.#madeAll(seq, id)))
          throw new Refused(409, "conflict");
        set(type, id, op === "create" ? undefined : { ...record, ...before });
      }
      const orphan = this.changes[seq - 1].entries.some(
        ({ id, type }) => this.tree.get(id)?.[PARENTS[type].field] && !this.tree.parent(id),
      );
      if (orphan) throw new Refused(409, "conflict");
    });
  }

  #madeAll(seq, id) {
    const touched = new Set(this.changes[seq - 1].entries.map((entry) => entry.id));
    return [...this.tree.subtree(id)].every(({ record }) => touched.has(record.id));
  }

  #change(op_ids, work) {
    const originals = new Map();
    try {
      work((type, id, record) => {
        if (!originals.has(id)) originals.set(id, { type, old: this.tree.get(id) });
        this.tree.set(type, id, record);
      });
    } catch (error) {
      for (const [id, { type, old }] of originals) this.tree.set(type, id, old);
      throw error;
    }
    const entries = [...originals].flatMap(([id, { type, old }]) => {
      const now = this.tree.get(id);
      const names = Object.keys(now ?? old ?? {}).filter(
        (name) => !old || !now || !same(old[name], now[name]),
      );
      const pick = (record) =>
        record ? Object.fromEntries(names.map((name) => [name, record[name]])) : null;
      const op = old && now ? "update" : now ? "create" : "delete";
      return names.length ? { op, type, id, before: pick(old), after: pick(now) } : [];
    });
    if (!entries.length) return null;
    const seq = this.changes.push({ seq: this.changes.length + 1, op_ids, entries });
    const update = this.#since(seq - 1);
    for (const listener of this.listeners) listener(update);
    return update;
  }

  #since(seq) {
    return structuredClone({
      seq: this.changes.length,
      changes: this.changes.slice(seq),
      risks: this.risks(),
    });
  }

  async #answer({ pathname, searchParams }, { body }) {
    await this.#gate;
    const asked = JSON.parse(body ?? "{}");
    const reply = (status, document) => ({ ok: status === 200, status, json: async () => document });
    try {
      if (pathname.endsWith("/updates/")) return reply(200, this.#since(Number(searchParams.get("since"))));
      if (pathname.endsWith("/state/")) return reply(200, this.state());
      if (pathname.endsWith("/view/")) return reply(200, {});
      const update = pathname.endsWith("/undo/") ? this.#undo(asked.seq) : this.apply(asked.operations);
      return reply(200, { seq: this.changes.length, update, undone_in: update?.seq ?? null, repeated: {} });
    } catch (error) {
      if (!(error instanceof Refused)) reportError(error);
      return reply(error.problem?.status ?? 400, error.problem);
    }
  }
}
