import type { Table } from "../../../core/lua";
import { jsonQuote } from "../../../json/stringify";
import { numberIsFinite } from "../../../number/statics";
import { codePointOf } from "../../../string/code-points";
import { enumerableKeys } from "../../objects/own";
import { keyToValue, lengthOfArrayLike, toKey, toNumber, toText } from "../../values/convert";
import { hasSurrogates, joinPairs, splitPairs, SURROGATE } from "../../values/encoding";
import { throwTypeError } from "../../values/errors";
import { isBigInt, isCallable, isObject, isSymbol, NULL, slotOf, typeOf } from "../../values/types";
import type { JsFunction, JsObject, Key, Value } from "../../values/types";
import { sliceUnits } from "../../values/units";
import { isArrayOrProxy } from "../array/elements";
import { clampedIndex } from "../common/positions";
import { rootHolder } from "./parse";

interface Writer {
  replacer?: JsFunction;
  /** The only keys to write, if a list was given. */
  keys?: Key[];
  gap: string;
  /** The objects that are being written. */
  open: LuaTable<object, true | undefined>;
}

function quoted(text: string): string {
  const json = jsonQuote(text);
  if (!hasSurrogates(json)) return json;
  return splitPairs(string.gsub(joinPairs(json), SURROGATE, (unit) => string.format("\\u%04x", codePointOf(unit)))[0]);
}

function unwrapped(value: Value): Value {
  const primitive = slotOf(value, "#primitive");
  if (primitive === undefined || isSymbol(primitive)) return value;
  return type(primitive) === "number" ? toNumber(value) : type(primitive) === "string" ? toText(value) : primitive;
}

function containerJson(writer: Writer, object: JsObject, indent: string): string {
  if (writer.open.has(object)) throwTypeError("Converting circular structure to JSON");
  writer.open.set(object, true);
  const inner = indent + writer.gap;
  const parts: string[] = [];
  const isList = isArrayOrProxy(object) as boolean;
  if (isList) {
    for (const index of $range(0, lengthOfArrayLike(object) - 1)) {
      parts[index] = memberJson(writer, object, index, inner) ?? "null";
    }
  } else {
    const colon = writer.gap === "" ? ":" : ": ";
    for (const key of writer.keys ?? enumerableKeys(object)) {
      const json = memberJson(writer, object, key, inner);
      if (json !== undefined) parts[parts.length] = quoted(keyToValue(key) as string) + colon + json;
    }
  }
  writer.open.delete(object);
  const body = parts.length === 0 ? "" : inner + table.concat(parts, `,${inner}`) + indent;
  return isList ? `[${body}]` : `{${body}}`;
}

/** `indent` begins with a line break, unless all is on one line. */
function memberJson(writer: Writer, holder: JsObject, key: Key, indent: string): string | undefined {
  let value = holder[key];
  const toJson = isObject(value) || isBigInt(value) ? (value as JsObject).toJSON : undefined;
  if (isCallable(toJson)) value = toJson(value, keyToValue(key));
  if (writer.replacer !== undefined) value = writer.replacer(holder, keyToValue(key), value);
  value = unwrapped(value);
  const kind = typeOf(value);
  if (kind === "string") return quoted(value as string);
  if (kind === "number") return numberIsFinite(value) ? toText(value) : "null";
  if (kind === "boolean" || value === NULL) return toText(value);
  if (kind === "bigint") throwTypeError("Do not know how to serialize a BigInt");
  return kind === "object" ? containerJson(writer, value as JsObject, indent) : undefined;
}

function listedKeys(list: JsObject): Key[] {
  const keys: Key[] = [];
  const seen: Table = {};
  for (const index of $range(0, lengthOfArrayLike(list) - 1)) {
    const item = list[index];
    const kind = type(slotOf(item, "#primitive") ?? item);
    const key = kind === "string" || kind === "number" ? toKey(item) : undefined;
    if (key === undefined || seen[key] === true) continue;
    seen[key] = true;
    keys[keys.length] = key;
  }
  return keys;
}

/** @js JSON.stringify/3 */
export function stringifyJson(_self: Value, value: Value, replacer?: Value, spacing?: Value): Value {
  const keys = isArrayOrProxy(replacer) ? listedKeys(replacer) : undefined;
  const space = unwrapped(spacing);
  let gap = type(space) === "string" ? sliceUnits(space as string, 0, 10) : "";
  if (type(space) === "number") gap = string.rep(" ", math.min(clampedIndex(space), 10));
  const writer: Writer = { replacer: isCallable(replacer) ? replacer : undefined, keys, gap, open: new LuaTable() };
  return memberJson(writer, rootHolder(value), "", gap === "" ? "" : "\n");
}
