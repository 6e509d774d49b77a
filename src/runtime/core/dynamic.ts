import { arrayResize, arraySet, slotOf } from "../array/length";
import { emptySlot } from "../array/slots";
import { deleteProperty, setOptional } from "../object/empty-keys";
import { stringIndex, stringLength } from "../string/characters";
import { toKey, toNumber, toText } from "./convert";
import { fieldsOf, holderOf } from "./function-fields";
import { isArray } from "./kinds";
import type { Callable, Table } from "./lua";

// Operations on values whose static type does not tell what they are.

export function lengthOf(value: unknown): unknown {
  if (typeof value === "string") return stringLength(value);
  if (isArray(value)) return value.length;
  return readField(value, "length");
}

/** The array index that a key spells, if it does. */
export function toIndex(key: unknown): number | undefined {
  if (typeof key === "number") return key;
  return typeof key === "string" && (key === "0" || string.find(key, "^[1-9]%d*$")[0] !== undefined)
    ? tonumber(key)
    : undefined;
}

/** The same for any number, since an array keeps `list[-1]` and `list["-1"]` in one place. */
function toArrayKey(key: unknown): number | undefined {
  if (typeof key !== "string") return toIndex(key);
  const number = key === "NaN" ? NaN : key === "Infinity" ? Infinity : key === "-Infinity" ? -Infinity : tonumber(key);
  return number !== undefined && toText(number) === key ? number : undefined;
}

export function getProperty(owner: unknown, key: unknown): unknown {
  if (type(key) === "table") key = toKey(key);
  if (key === "length") return lengthOf(owner);
  const index = typeof owner === "string" || isArray(owner) ? toArrayKey(key) : undefined;
  if (index === undefined) return readField(owner, (typeof key === "string" ? key : toKey(key)) as string);
  return typeof owner === "string" ? stringIndex(owner, index) : elementAt(owner as unknown[], index);
}

export function elementAt(array: unknown[], index: number): unknown {
  return (array as unknown as Table)[slotOf(index) as string];
}

/** `owner.key`, where the owner may be a value that has no fields. */
export function readField(owner: unknown, key: string): unknown {
  const kind = type(owner);
  if (kind === "table" || kind === "userdata" || kind === "nil") return (owner as Table)[key];
  return kind === "function" ? fieldsOf(owner as Callable)[key] : undefined;
}

export function setProperty(owner: unknown, key: unknown, value: unknown, isNull = false): void {
  if (type(key) === "table") key = toKey(key);
  const index = isArray(owner) ? toArrayKey(key) : undefined;
  if (key === "length" && isArray(owner)) arrayResize(owner, isNull && value === undefined ? 0 : toNumber(value));
  else if (index !== undefined) arraySet(owner as unknown[], index, value);
  else setOptional(holderOf(owner) as Table, toKey(key) as string, value, isNull);
}

export function deleteMember(owner: object, key: string): boolean {
  if (typeof owner === "number" || typeof owner === "boolean") return true;
  const index = isArray(owner) ? toArrayKey(key) : undefined;
  if (index !== undefined) return emptySlot(owner as unknown[], index);
  // An array with no metatable has no fields, and must not be tagged as an object.
  return (isArray(owner) && getmetatable(owner) === undefined) || deleteProperty(holderOf(owner) as object, key);
}
