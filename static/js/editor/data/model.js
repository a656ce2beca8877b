// The shapes that the server sends and takes. worksheets/tree.py is their other half.

/** @typedef {"item" | "function" | "failure_mode" | "effect" | "cause" | "control" | "action" | "evidence" | "plan" | "attachment" | "connection" | "failure_link"} PartType */
/** @typedef {{id: string, position: string, custom: Record<string, string>, [field: string]: any}} Part */
/** @typedef {Record<string, any>} Fields */

/**
 * @typedef {object} Operation
 * @property {"create" | "update" | "delete"} op
 * @property {PartType | "worksheet"} type
 * @property {string} id
 * @property {Fields} [fields] may hold `after` or `before`, a sibling's id
 * @property {Fields} [base] the values that the user saw; by default, those shown now
 * @property {number} [base_seq]
 * @property {boolean} [first] a creation in a cell that the user saw empty, which a colleague may have filled
 * @property {string} [op_id]
 */

/**
 * @typedef {object} Risk
 * @property {number | null} severity
 * @property {number | null} occurrence
 * @property {number | null} detection
 * @property {number | null} rpn
 * @property {"H" | "M" | "L" | null} action_priority
 * @property {boolean} top_severity
 * @property {number | null} revised_severity
 * @property {number | null} revised_occurrence
 * @property {number | null} revised_detection
 * @property {number | null} revised_rpn
 * @property {"H" | "M" | "L" | null} revised_action_priority
 * @property {boolean} revised_confirmed
 * @property {"H" | "M" | "L" | null} target_action_priority
 * @property {number | null} achieved_severity
 * @property {number | null} achieved_occurrence
 * @property {"H" | "M" | "L" | null} achieved_action_priority
 * @property {boolean} result_outdated
 * @property {boolean} decision_outdated
 * @property {Record<string, {state: string, title: string, text: string}> | null} notices by action
 * @property {number | null} severity_without_cause the highest of the mode's effects that no cause leads to
 */

/** @typedef {{low: number, high: number, label: string, criteria: string, one_in?: number | null}} Level */
/** @typedef {{id: string, name: string, version: number, points: number, top_severity: number, severity: Level[], occurrence: Level[], detection: Level[] | null, has_action_priority: boolean, risk_title: string}} ScaleSet */
/** @typedef {{op: string, type: PartType | "worksheet", id: string, label: string, before: Fields | null, after: Fields | null}} Entry */
/** @typedef {{seq: number, at: string, user: {id: string, name: string}, via: string, op_ids?: string[], entries: Entry[]}} Change */
/** @typedef {{seq: number, reload?: boolean, changes?: Change[], risks?: Record<string, unknown[]>}} Update */
/** @typedef {{seq: number, complete: boolean, worksheet: Fields, scale_set: ScaleSet, objects: Record<PartType, Part[]>, risk_fields: string[], risks: Record<string, unknown[]>}} State */

/** @type {Record<PartType, {field: string, type: PartType}>} */
export const PARENTS = {
  item: { field: "parent", type: "item" },
  function: { field: "item", type: "item" },
  failure_mode: { field: "function", type: "function" },
  effect: { field: "failure_mode", type: "failure_mode" },
  cause: { field: "failure_mode", type: "failure_mode" },
  control: { field: "cause", type: "cause" },
  action: { field: "cause", type: "cause" },
  evidence: { field: "action", type: "action" },
  plan: { field: "control", type: "control" },
  attachment: { field: "item", type: "item" },
  connection: { field: "item", type: "item" },
  failure_link: { field: "cause", type: "cause" },
};

/** The field by which a type also points at an object elsewhere. @type {Partial<Record<PartType, string>>} */
export const REFERENCES = { connection: "to_item", failure_link: "failure_mode" };

export const TYPES = /** @type {PartType[]} */ (Object.keys(PARENTS));

/** @param {PartType} type */
export function childTypes(type) {
  return TYPES.filter((child) => PARENTS[child].type === type);
}

/** A version 7 UUID, as the server makes. `crypto.randomUUID` is missing on plain HTTP. */
export function newId() {
  const random = [...crypto.getRandomValues(new Uint8Array(9))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${random.slice(0, 3)}-8${random.slice(3, 6)}-${random.slice(6)}`;
}

/**
 * A field's value. Each custom column counts as a field of its own, named `custom.KEY`.
 * @param {Fields} record
 * @param {string} field
 */
export function fieldValue(record, field) {
  return field.startsWith("custom.") ? (record.custom?.[field.slice(7)] ?? "") : record[field];
}

/**
 * The `fields` or `base` of an operation that sets one such field.
 * @param {string} field
 * @param {unknown} value
 * @returns {Fields}
 */
export function asFields(field, value) {
  return field.startsWith("custom.") ? { custom: { [field.slice(7)]: value } } : { [field]: value };
}

/**
 * An operation's `fields` or `base`, with each custom column as a field of its own.
 * @param {Fields} [fields]
 * @returns {Fields}
 */
export function flattened({ custom = {}, ...fields } = {}) {
  for (const [key, text] of Object.entries(custom)) fields[`custom.${key}`] = text;
  return fields;
}

/**
 * The reverse of `flattened`.
 * @param {Fields} values
 */
export function nested(values) {
  /** @type {Fields} */
  const fields = {};
  for (const [name, value] of Object.entries(values)) {
    const { custom, ...plain } = asFields(name, value);
    Object.assign(fields, plain, custom && { custom: { ...fields.custom, ...custom } });
  }
  return fields;
}

const SHORT_FIELDS = ["part_number", "category", "classification", "mechanism", "owner_text", "due_text"];

/** Whether a text field is one of those that hold a single short line. @param {string} field */
export const isShort = (field) => SHORT_FIELDS.includes(field);

/** How many characters a text field holds. @param {string} field */
export const textLimit = (field) => (isShort(field) ? 500 : 32_767);

/** Each rating of a scale, with the level that it belongs to. @param {Level[] | null} levels */
export function ratingsOf(levels) {
  return (levels ?? []).flatMap((level) =>
    Array.from({ length: level.high - level.low + 1 }, (_, step) => ({ rating: level.low + step, level })),
  );
}

/**
 * What the record holds in the fields that an operation sets.
 * @param {Fields} record
 * @param {Fields} fields
 */
export function valuesIn(record, { after: _after, before: _before, custom, ...fields }) {
  /** @type {(names: string[], prefix: string) => Fields} */
  const pick = (names, prefix) =>
    Object.fromEntries(names.map((name) => [name, fieldValue(record, prefix + name)]));
  return {
    ...pick(Object.keys(fields), ""),
    ...(custom && { custom: pick(Object.keys(custom), "custom.") }),
  };
}
