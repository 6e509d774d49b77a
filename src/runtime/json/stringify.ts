import { toText } from "../core/convert";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { numberToText } from "../number/text";
import { emptyKeysOf } from "../object/empty-keys";
import { fieldKeys } from "../object/keys";
import { failingIfClass } from "../errors/checks";
import { callBack, type JsonCallback } from "./callbacks";
import { circleError, type Step } from "./circle-error";

interface Writer {
  parts: string[];
  /** The arrays and objects that are being written, and how each was reached. */
  open: LuaTable<object, Step | undefined>;
  gap: string;
  replacer?: JsonCallback;
  allowedKeys?: string[];
  /** Whether nil from the author's `toJSON` methods is null. From a date's, it always is. */
  toJsonGivesNull: boolean;
}

const ESCAPES: Record<string, string | undefined> = {
  '"': '\\"',
  "\\": "\\\\",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

function escapeByte(byte: string): string {
  return ESCAPES[byte] ?? string.format("\\u%04x", string.byte(byte));
}

export function jsonQuote(text: string): string {
  const [escaped] = string.gsub(text, `[\0-${string.char(0x1f)}"\\]`, escapeByte);
  return `"${escaped}"`;
}

function write({ parts }: Writer, text: string): void {
  parts[parts.length] = text;
}

/** The value that is written for a property, after `toJSON` and the replacer; and whether there is one. */
function prepare(
  writer: Writer,
  key: string | number,
  original: unknown,
  isNull: boolean,
): LuaMultiReturn<[unknown, boolean]> {
  let value = original;
  if (type(value) === "table" && typeof (value as { toJSON?: unknown }).toJSON === "function") {
    value = (value as { toJSON: (key: string) => unknown }).toJSON(tostring(key));
    isNull = writer.toJsonGivesNull || rawget(original as Table, "#[time]") !== undefined;
  }
  if (writer.replacer !== undefined) [value, isNull] = callBack(writer.replacer, tostring(key), value, isNull);
  return $multi(value, value === undefined ? isNull : typeof value !== "function" && typeof value !== "symbol");
}

function writeArray(writer: Writer, array: unknown[], indent: string): void {
  const inner = indent + writer.gap;
  for (const index of $range(0, array.length - 1)) {
    write(writer, (index === 0 ? "[" : ",") + inner);
    const [value, isWritten] = prepare(writer, index, array[index], true);
    writeValue(writer, isWritten ? value : undefined, inner, array, index);
  }
  write(writer, array.length === 0 ? "[]" : `${indent}]`);
}

function writeObject(writer: Writer, object: Record<string, unknown>, indent: string): void {
  const inner = indent + writer.gap;
  let isEmpty = true;
  for (const key of writer.allowedKeys ?? fieldKeys(object)) {
    const original = object[key];
    const isNull = original === undefined && emptyKeysOf(object)?.[key] === true;
    const [value, isWritten] = prepare(writer, key, original, isNull);
    if (!isWritten) continue;
    write(writer, (isEmpty ? "{" : ",") + inner + jsonQuote(key) + (writer.gap === "" ? ":" : ": "));
    writeValue(writer, value, inner, object, key);
    isEmpty = false;
  }
  write(writer, isEmpty ? "{}" : `${indent}}`);
}

/** `indent` starts a line at the value's depth, line break included; it is empty when there is no gap. */
function writeValue(writer: Writer, value: unknown, indent: string, holder?: object, key?: string | number): void {
  if (typeof value === "string") return write(writer, jsonQuote(value));
  if (typeof value === "number") return write(writer, value - value === 0 ? numberToText(value) : "null");
  if (typeof value === "boolean") return write(writer, tostring(value));
  // pandoc.json.null is a userdata with no metatable.
  if (type(value) !== "table" && getmetatable(value as object) === undefined) return write(writer, "null");
  if (writer.open.has(value as object)) throw circleError(writer.open, value as object, { holder, key });
  writer.open.set(value as object, { holder, key });
  if (isArray(value)) writeArray(writer, value as unknown[], indent);
  else writeObject(writer, value as Record<string, unknown>, indent);
  writer.open.set(value as object, undefined);
}

function gapOf(space: unknown): string {
  if (typeof space === "number") return space >= 1 ? string.rep(" ", math.floor(math.min(space, 10))) : "";
  if (typeof space !== "string") return "";
  return string.sub(space, 1, ((utf8.offset(` ${space}`, 12) as number | undefined) ?? 1) - 2);
}

function allowedKeysOf(list: unknown[]): string[] {
  const keys: string[] = [];
  for (const index of $range(0, list.length - 1)) {
    const item = list[index];
    if ((typeof item === "string" || typeof item === "number") && !keys.includes(toText(item))) keys.push(toText(item));
  }
  return keys;
}

/** `JSON.stringify`, told what nil means as the root and as the result of `toJSON`. */
export function writeJson(
  isNull: boolean,
  toJsonGivesNull: boolean,
  root: unknown,
  replacer: unknown,
  space: unknown,
): string | undefined {
  const writer: Writer = { parts: [], open: new LuaTable(), gap: gapOf(space), toJsonGivesNull };
  if (typeof replacer === "function") writer.replacer = (failingIfClass(replacer) ?? replacer) as JsonCallback;
  else if (isArray(replacer)) writer.allowedKeys = allowedKeysOf(replacer);
  const [value, isWritten] = prepare(writer, "", root, isNull);
  if (!isWritten) return undefined;
  writeValue(writer, value, writer.gap === "" ? "" : "\n");
  return table.concat(writer.parts);
}

/** @builtin JSON.stringify */
export function jsonStringify(root: unknown, replacer?: unknown, space?: unknown): string | undefined {
  return writeJson(true, true, root, replacer, space);
}
