import { typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { emptyKeysOf, metaOf } from "../object/empty-keys";
import { fieldsOfArray, objectKeys } from "../object/keys";
import type { Hint } from "./hints";
import { holdsText, inQuotes } from "./quote";

export interface Field {
  label: string;
  /** The key under which the compiler may have left a hint. */
  key?: string;
  value?: unknown;
  /** What the object knows of the value, which goes before the compiler's hint. */
  hint?: Hint;
  /** Stands for an accessor, which is never called. */
  text?: string;
}

export function symbolText(symbol: unknown): string {
  return `Symbol(${(symbol as { description?: string }).description ?? ""})`;
}

function labelOf(key: string): string {
  if (key === "__proto__") return "['__proto__']";
  return string.find(key, "^[A-Za-z_][A-Za-z0-9_]*$")[0] === undefined ? inQuotes(key) : key;
}

function fieldAt(object: Table, key: string): Field {
  const label = labelOf(key);
  const isStored = type(object) !== "table" || rawget(object, key) !== undefined;
  const accessor = isStored ? undefined : ((metaOf(object) as Table | undefined)?.[`#accessor ${key}`] as Table);
  if (accessor !== undefined) {
    const text = accessor.get === undefined ? "[Setter]" : accessor.set === undefined ? "[Getter]" : "[Getter/Setter]";
    return { label, text };
  }
  const value = object[key];
  const isNull = value === undefined && emptyKeysOf(object)?.[key] === true;
  return { label, key, value, hint: isNull ? { isNull } : undefined };
}

/** A field that is not enumerable. */
export function hiddenField(object: Table, key: string): Field {
  const field = fieldAt(object, key);
  field.label = `[${key}]`;
  return field;
}

function symbolFields(object: Table): Field[] {
  const fields: Field[] = [];
  if (type(object) !== "table") return fields;
  for (const [key, value] of pairs(object)) {
    if (typeOf(key) === "symbol") fields.push({ label: `[${symbolText(key)}]`, value });
  }
  table.sort(fields, (left, right) => left.label < right.label);
  return fields;
}

/** An object's enumerable fields, but for those that `omitted` lists between spaces. */
export function ownFields(object: Table, omitted = ""): Field[] {
  const fields: Field[] = [];
  for (const key of objectKeys(object)) {
    if (omitted === "" || holdsText(key, " ") || !holdsText(` ${omitted} `, ` ${key} `)) {
      fields.push(fieldAt(object, key));
    }
  }
  for (const field of symbolFields(object)) fields.push(field);
  return fields;
}

const MATCH_KEYS = ["index", "input", "groups", "indices"];

/** What an array has beside its elements. A match has its fields in the order in which `exec` makes them. */
export function arrayFields(array: unknown[], showsHidden: boolean): Field[] {
  const object = array as unknown as Table;
  const fields: Field[] = showsHidden ? [{ label: "[length]", value: array.length }] : [];
  const keys = fieldsOfArray(array);
  const leading = keys.includes("groups") ? MATCH_KEYS : [];
  for (const key of leading) {
    const hint = key === "groups" ? { isBare: true } : undefined;
    if (keys.includes(key)) fields.push({ label: key, value: object[key], hint });
  }
  for (const key of keys) if (!leading.includes(key)) fields.push(fieldAt(object, key));
  return fields;
}
